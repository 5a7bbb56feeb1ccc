-- § 16 Abs. 4, § 18 Abs. 4 RSAV: the instalments of a Lauf's months and all Korrekturbeträge for them so far, its own
-- included, add up to the cent to what it fixes for each Kasse.
{{ config(materialized='view') }}

with alle as (select * from {{ ref('alle_laeufe') }}),

salden as (
    select * from {{ ref('salden') }}
    where vollstaendig
),

fruehere as (
    select laeufe.lauf, davor.lauf as davor
    from alle as laeufe
    inner join alle as davor
        on
            laeufe.folge >= davor.folge
            and laeufe.korrektur_von <= davor.korrektur_von
            and laeufe.korrektur_bis >= davor.korrektur_bis
    qualify bool_and(davor.lauf in (select salden.lauf from salden)) over (partition by laeufe.lauf)
),

posten as (
    select alle.lauf, monate.betriebsnummer, monate.betrag
    from alle
    inner join
        {{ ref('monatszuweisungen') }} as monate
        on monate.monat between alle.korrektur_von and alle.korrektur_bis
    union all
    select fruehere.lauf, korrekturen.betriebsnummer, korrekturen.betrag
    from fruehere
    inner join {{ ref('korrekturbetraege') }} as korrekturen on fruehere.davor = korrekturen.lauf
    union all
    select lauf, betriebsnummer, -betrag from {{ ref('zuweisungen') }}
    union all
    select lauf, betriebsnummer, -betrag from {{ ref('zeitraumposten') }}
    semi join {{ ref('bescheidwerte') }} using (lauf)
    where art = 'korrektur'
)

select posten.lauf, kassen.betriebsnummer, sum(posten.betrag) as rest
from posten
semi join fruehere on posten.lauf = fruehere.lauf
inner join
    {{ ref('kassen_je_lauf') }} as kassen
    on posten.lauf = kassen.lauf and posten.betriebsnummer = kassen.gemeldet
group by all
having sum(posten.betrag) != 0
