-- VB F.1, H.1: with its rates, a Grundlagenbescheid's own insured draw its target volumes. A kind of group that nobody
-- has cannot be levelled to its target (factor 1, with a warning), so that part is left out.
{{ config(materialized='view') }}

with ziele as (
    select
        bescheid.lauf,
        bescheid.monate * bescheid.werte['grundpauschale_je_monat'] - (
            select coalesce(sum(gruppen.soll), 0) from {{ ref('angleichung_gruppen') }} as gruppen
            where gruppen.lauf = bescheid.lauf and gruppen.ist = 0
        ) as leistungsausgaben,
        bescheid.monate * (
            bescheid.werte['verwaltung_je_monat']
            + bescheid.werte['verwaltung_je_euro']::double * bescheid.werte['grundpauschale_je_monat']
        ) as verwaltung,
        bescheid.monate * bescheid.werte['satzung_ermessen_je_monat'] as satzung_ermessen,
        -- Half a unit of the 12th decimal for each rounded share and factor per euro, and for each rate
        0.5e-12 * (16 * bescheid.monate * bescheid.werte['grundpauschale_je_monat'] + 2 * bescheid.menge) as grenze
    from {{ ref('bescheidwerte') }} as bescheid
    where not bescheid.gegeben and not bescheid.faktoren_eins
)

select ziele.*
from ziele
left join {{ ref('grundlagenbescheide') }} as saetze on ziele.lauf = saetze.lauf
group by all
having (
    abs(sum(saetze.menge * saetze.risikoadjustierte_grundpauschale) - ziele.leistungsausgaben) <= ziele.grenze
    and abs(sum(saetze.menge * saetze.grundzuweisung_verwaltung) - ziele.verwaltung) <= ziele.grenze
    and abs(sum(saetze.menge * saetze.grundzuweisung_satzung_ermessen) - ziele.satzung_ermessen) <= ziele.grenze
) is not true
