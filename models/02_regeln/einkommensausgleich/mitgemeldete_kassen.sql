-- § 22 Abs. 2 Satz 2, Abs. 3, 4 RSAV: the Kassen that still stood alone in a month, but whose members a later successor
-- reports. `schluesselmonat` is the last month up to then in which they have a KM1 of their own, if any.
{{ config(materialized='view') }}

with gemeldet as (
    select *, make_date(jahr, monat, 1) as monatserster from {{ ref('mitglieder_gemeldet') }}
    where mitglieder > 0
),

staende as (select * from {{ ref('fusionsstaende') }}),

vorgaenger as (
    select
        gemeldet.lauf,
        gemeldet.art,
        gemeldet.monat,
        spaeter.gemeldet as betriebsnummer,
        -- Of a chain of successors, the nearest that reports members
        arg_min(gemeldet.gemeldet_unter, spaeter.fusionsstand) as gemeldet_unter
    from gemeldet
    inner join staende as spaeter
        on
            gemeldet.gemeldet_unter = spaeter.betriebsnummer
            and spaeter.fusionsstand between gemeldet.monatserster and gemeldet.fusionsstand
    inner join staende as damals on spaeter.gemeldet = damals.gemeldet and gemeldet.monatserster = damals.fusionsstand
    where damals.betriebsnummer = damals.gemeldet
    group by all
)

select vorgaenger.*, max(km1.monat) as schluesselmonat
from vorgaenger
anti join gemeldet
    on
        vorgaenger.lauf = gemeldet.lauf and vorgaenger.art = gemeldet.art and vorgaenger.monat = gemeldet.monat
        and vorgaenger.betriebsnummer = gemeldet.gemeldet_unter
left join {{ ref('monatsstatistik') }} as km1
    on vorgaenger.betriebsnummer = km1.betriebsnummer and vorgaenger.monat >= km1.monat and km1.mitglieder > 0
group by all
