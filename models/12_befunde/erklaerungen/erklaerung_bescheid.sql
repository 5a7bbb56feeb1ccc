-- VB X: the lines of each Bescheid, with their subtotals, rates and counts. A figure that the run does not have gets no
-- line.
{{ config(materialized='view') }}

with positionen as (select * from {{ ref('positionen') }}),

kassen as (
    select kassen.*, coalesce(saetze.einheit, 'jahr') as bescheid
    from {{ ref('erklaerung_kassen') }} as kassen
    left join {{ ref('grundlagenbescheide') }} as saetze using (lauf, betriebsnummer)
    where kassen.mit_bescheid
),

kenngroessen as (select * from {{ ref('kenngroessen') }}),

gezahlt as (
    select * from {{ ref('zuweisungen') }}
    union all by name
    select * from {{ ref('bescheidpositionen') }}
),

betragszeilen as (
    select * from positionen
    where art = 'betrag'
),

summenzeile as (
    select min(folge) as folge from positionen
    where position = 'summe'
),

zwischensummen as (
    select distinct teil_von as position from positionen
    where teil_von is not null
),

-- A position that the seed lacks is labelled with its key and comes last before the sum.
betraege as (
    select
        lauf, betriebsnummer, position, betrag, vor_angleichung, angleichungsfaktor, nummer, teil_von,
        coalesce(bezeichnung, position) as bezeichnung,
        coalesce(betragszeilen.folge, summenzeile.folge - 1) as folge
    from gezahlt
    left join betragszeilen using (position)
    cross join summenzeile
),

-- The figures of a Kasse, by their keys in the seed. Pos. 8 is read as the sum of 1 to 7, before corrections.
eigene as (
    select lauf, betriebsnummer, 'summe' as position, sum(betrag)::decimal(30, 12) as wert from betraege
    group by all
    union all
    select lauf, betriebsnummer, summen.position, sum(if(teil_von = summen.position, betrag, 0))::decimal(30, 12)
    from betraege
    cross join zwischensummen as summen
    group by all
    union all
    select lauf, betriebsnummer, 'kagg', coalesce(sum(betrag) filter (bereich = 'krankengeld'), 0)::decimal(30, 12)
    from kassen
    left join {{ ref('zuweisungen_je_gruppe') }} using (lauf, betriebsnummer)
    left join {{ ref('gruppenarten') }} using (art)
    group by all
    union all
    select
        lauf, je_lauf.betriebsnummer, unnest(['krankengeld_44', 'krankengeld_45']),
        unnest([sum(kj1.krankengeld_44), sum(kj1.krankengeld_45)])::decimal(30, 12)
    from {{ ref('kassen_je_lauf') }} as je_lauf
    inner join {{ ref('laeufe') }} as laeufe using (lauf)
    inner join {{ ref('jahresrechnung') }} as kj1
        on je_lauf.gemeldet = kj1.betriebsnummer and laeufe.jahr = kj1.berichtsjahr
    group by lauf, je_lauf.betriebsnummer
    union all
    select
        lauf, betriebsnummer, unnest(['versichertentage', 'versichertentage_dmp', 'mitgliederzahl']),
        unnest([tage, tage_dmp, mitglieder])
    from kassen
    union all
    -- § 23 Abs. 2 RSAV: the deduction, and what is paid after it
    select
        lauf, betriebsnummer, unnest(['innovationsfonds', 'zuweisungen_nach_abzug']),
        unnest([-anteil, zuweisungen_nach_abzug])
    from {{ ref('innovationsfonds') }}
    union all
    -- VB T.2: the Knappschaft has a rate of its own per day, and none per euro.
    select lauf, betriebsnummer, kenngroessen.name, kenngroessen.wert
    from kassen
    inner join kenngroessen using (lauf)
    where kenngroessen.name = if(knappschaft, 'verwaltung_je_tag_knappschaft', 'verwaltung_je_tag')
    union all
    select kassen.lauf, betriebsnummer, 'verwaltung_je_euro', if(knappschaft, 0, je_euro.wert)
    from kassen
    left join kenngroessen as je_euro on kassen.lauf = je_euro.lauf and je_euro.name = 'verwaltung_je_euro'
    union all
    select lauf, betriebsnummer, position, wert from {{ ref('grundlagenbescheide') }}
    unpivot (wert for position in (columns(* exclude (lauf, betriebsnummer, einheit))))
),

-- Pos. 2 to 7 of a Grundlagenbescheid are read as the sums before the Angleichung; its Pos. 5 is the KAGG alone.
angeglichene as (
    select betraege.*, if(betraege.position = 'krankengeld', kagg.bezeichnung, betraege.bezeichnung) as titel
    from betraege
    inner join positionen as kagg on kagg.position = 'kagg'
    where betraege.angleichungsfaktor is not null
),

zeilen as (
    select
        kassen.lauf, kassen.betriebsnummer, folge, nummer, positionen.position, bezeichnung, art,
        if(art = 'kenngroesse', kenngroessen.wert, eigene.wert) as wert
    from kassen
    inner join positionen on kassen.bescheid in string_split(positionen.bescheid, ' ') and positionen.art != 'betrag'
    left join eigene using (lauf, betriebsnummer, position)
    left join kenngroessen on kassen.lauf = kenngroessen.lauf and positionen.position = kenngroessen.name
    union all
    select lauf, betriebsnummer, folge, nummer, position, bezeichnung, 'betrag', betrag from betraege
    where angleichungsfaktor is null
    union all
    select
        lauf, betriebsnummer, folge,
        unnest([nummer, nummer || 'a', null]),
        unnest([position || '_vor_angleichung', 'angleichungsfaktor_' || position, position]),
        unnest([titel, 'Angleichungsfaktor', titel || ' nach Angleichung']),
        unnest(['summe', 'satz', 'betrag']),
        unnest([vor_angleichung, angleichungsfaktor, betrag])
    from angeglichene
    union all
    -- Without BAS-Korrekturen, Pos. 8c is shown as 0 between 8b and 8d.
    select lauf, betriebsnummer, davor.folge + 1, zeile.nummer, zeile.position, zeile.bezeichnung, 'summe', 0
    from kassen
    inner join positionen as zeile on zeile.position = 'bas_korrektur_krankengeld'
    inner join positionen as davor on davor.position = 'zuweisungsfaktor_laokg'
    anti join betraege
        on
            kassen.lauf = betraege.lauf and kassen.betriebsnummer = betraege.betriebsnummer
            and zeile.position = betraege.position
    where kassen.bescheid = 'jahr'
)

select
    lauf, betriebsnummer,
    row_number() over (
        partition by lauf, betriebsnummer order by folge, list_position(['summe', 'satz', 'betrag'], art), position
    ) as zeile,
    nummer, position, bezeichnung, art, wert::decimal(30, 12) as wert
from zeilen
where wert is not null
