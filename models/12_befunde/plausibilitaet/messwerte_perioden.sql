-- § 7 Abs. 1, § 9 RSAV: each quarter or month of a Kasse against its usual one, which is the upper median of those that
-- are not empty.
with kassen as (select * from {{ ref('kassen_je_lauf') }}),

bedarf as (select * from {{ ref('bedarf') }}),

-- A Kasse that merges during a year may go on under its successor's number, so the two are taken together.
meldungen as (
    select
        bedarf.lauf, tabelle, berichtsjahr || ' ' || meldung as bezug,
        if(
            kassen.betriebsnummer in (
                select fusionen.nachfolger from {{ eingabe('fusionen') }} as fusionen
                where year(fusionen.datum) = bedarf.berichtsjahr
            ),
            kassen.betriebsnummer,
            perioden.betriebsnummer
        ) as betriebsnummer,
        perioden.periode, perioden.zeilen as anzahl
    from bedarf
    inner join {{ ref('lieferperioden') }} as perioden using (tabelle, berichtsjahr, meldung)
    left join kassen on bedarf.lauf = kassen.lauf and perioden.betriebsnummer = kassen.gemeldet
    -- vorausschau_plan judges the quarters of a year that is not over.
    where perioden.periode between 1 and 12 and bedarf.angeschnitten is not true
),

statistiken as (
    select
        bedarf.lauf, tabelle, laeufe.jahr::text as bezug, kassen.betriebsnummer, monate.monat as periode, monate.anzahl
    from (
        select 'sa821' as tabelle, berichtsjahr, betriebsnummer, monat, mitglieder as anzahl from {{ eingabe('sa821') }}
        union all
        select 'km1', berichtsjahr, betriebsnummer, monat, versicherte + mitglieder from {{ eingabe('km1') }}
        union all
        select 'km7', berichtsjahr, betriebsnummer, monat, dmp_versicherte from {{ eingabe('km7') }}
    ) as monate
    inner join {{ ref('gelesene_tabellen') }} as bedarf using (tabelle)
    inner join {{ ref('laeufe') }} as laeufe on bedarf.lauf = laeufe.lauf and monate.berichtsjahr = laeufe.jahr
    inner join {{ ref('fusionsstaende') }} as kassen on monate.betriebsnummer = kassen.gemeldet
    where kassen.fusionsstand = (select max(stand.fusionsstand) from {{ ref('fusionsstaende') }} as stand)
),

summen as (
    select lauf, tabelle, bezug, betriebsnummer, periode, sum(anzahl) as anzahl
    from (
        select * from meldungen
        union all
        select * from statistiken
    ) as beide
    group by all
),

ueblich as (
    select
        lauf, tabelle, bezug, betriebsnummer,
        list(anzahl order by anzahl)[count(*) // 2 + 1] as anzahl,
        -- A month that a statistic lacks is dealt with where it is needed.
        case tabelle when 'sa600' then range(1, 5) when 'sa400' then range(1, 13) when 'sa500' then range(1, 13) end
            as perioden
    from summen
    where anzahl > 0
    group by lauf, tabelle, bezug, betriebsnummer
),

alle as (
    select lauf, tabelle, bezug, betriebsnummer, unnest(perioden) as periode from ueblich
    union
    select lauf, tabelle, bezug, betriebsnummer, periode from summen
)

select
    lauf, tabelle, bezug, betriebsnummer, periode::text as teil,
    unnest(rsa_fn.messwert(tabelle || '_perioden', coalesce(summen.anzahl, 0), ueblich.anzahl))
from alle
inner join ueblich using (lauf, tabelle, bezug, betriebsnummer)
left join summen using (lauf, tabelle, bezug, betriebsnummer, periode)
