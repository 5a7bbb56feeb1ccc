-- § 7 Abs. 1 RSAV: runs of insured of whom a table has nothing. A table that was cut off, or lost a part, lacks such a
-- run in the order of the master data or of the pseudonyms, even if every Kasse lost the same share. A run counts if
-- chance would give it less than once in ten million deliveries.
with laeufe as (select * from {{ ref('laeufe') }}),

versicherte as (select * from {{ ref('probe_versicherte') }}),

meldungen as (select distinct tabelle, bestand_id, pseudonym from {{ ref('probe_meldungen') }}),

gesucht as (
    select
        vorjahre.lauf, tabellen.tabelle, vorjahre.berichtsjahr || ' ' || vorjahre.meldung as bezug,
        versicherte.betriebsnummer, versicherte.stelle, versicherte.pseudonym,
        meldungen.pseudonym is not null as gefunden
    from {{ ref('bestaende_je_lauf') }} as vorjahre
    inner join versicherte on vorjahre.bestand_id = versicherte.bestand_id
    cross join unnest(['sa400', 'sa500', 'sa600']) as tabellen (tabelle)
    left join meldungen
        on
            tabellen.tabelle = meldungen.tabelle and versicherte.bestand_id = meldungen.bestand_id
            and versicherte.pseudonym = meldungen.pseudonym
    where vorjahre.mit_diagnosen and versicherte.mit_meldungen
    union all
    -- Those who were insured at the end of the prior year, in the master data of the year
    select
        laeufe.lauf, laeufe.satzart, laeufe.berichtsjahr || ' ' || laeufe.meldung, vorjahr.betriebsnummer,
        vorjahr.stelle, vorjahr.pseudonym, jetzt.pseudonym is not null
    from laeufe
    inner join versicherte as vorjahr on laeufe.vorjahr_id = vorjahr.bestand_id and vorjahr.bleibt
    left join versicherte as jetzt on laeufe.bestand_id = jetzt.bestand_id and vorjahr.pseudonym = jetzt.pseudonym
    where laeufe.gruppierung
    union all
    -- Those with diagnoses, in the master data of the prior year
    select
        laeufe.lauf, laeufe.vorjahr_satzart, (laeufe.berichtsjahr - 1) || ' ' || laeufe.vorjahr_meldung,
        jetzt.betriebsnummer, jetzt.stelle, jetzt.pseudonym, vorjahr.pseudonym is not null
    from laeufe
    inner join versicherte as jetzt on laeufe.bestand_id = jetzt.bestand_id
    semi join meldungen on laeufe.vorjahr_id = meldungen.bestand_id and jetzt.pseudonym = meldungen.pseudonym
    left join versicherte as vorjahr on laeufe.vorjahr_id = vorjahr.bestand_id and jetzt.pseudonym = vorjahr.pseudonym
    where laeufe.gruppierung
),

-- The insured of one run have the same number of finds before them.
gezaehlt as (
    select
        lauf, tabelle, bezug, betriebsnummer, gefunden,
        count_if(gefunden) over (kasse order by stelle rows unbounded preceding) as nach_stelle,
        count_if(gefunden) over (kasse order by pseudonym rows unbounded preceding) as nach_pseudonym
    from gesucht
    window kasse as (partition by lauf, tabelle, bezug, betriebsnummer)
),

luecken as (
    select lauf, tabelle, bezug, betriebsnummer, reihenfolge, funde, count(*) as laenge
    from gezaehlt
    unpivot (funde for reihenfolge in (nach_stelle, nach_pseudonym))
    where not gefunden
    group by all
),

umfang as (
    select lauf, tabelle, bezug, betriebsnummer, count(*) as personen, count_if(gefunden) as gefunden from gesucht
    group by all
),

auffaellig as (
    select lauf, tabelle, bezug, betriebsnummer, sum(laenge) as laenge
    from luecken
    inner join umfang using (lauf, tabelle, bezug, betriebsnummer)
    -- The base is the share of the others who have no row, with one added to each side so that it is neither 0 nor 1.
    where personen * pow((personen - laenge - gefunden + 1) / (personen - laenge + 2), laenge) < 1e-7 and gefunden > 0
    group by lauf, tabelle, bezug, betriebsnummer, reihenfolge
)

select lauf, tabelle, bezug, betriebsnummer, unnest(rsa_fn.messwert('luecke', coalesce(max(laenge), 0), personen))
from umfang
left join auffaellig using (lauf, tabelle, bezug, betriebsnummer)
group by lauf, tabelle, bezug, betriebsnummer, personen
