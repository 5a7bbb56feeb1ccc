-- VB T.6: the BLG adjustments only move money between Kassen.
{{ config(materialized='view') }}

with gkv as ({{ rundungsgrenze() }})

select gkv.lauf, sum(zuweisungen.betrag) as summe
from {{ ref('zuweisungen') }} as zuweisungen
inner join gkv on zuweisungen.lauf = gkv.lauf
where zuweisungen.position = 'blg'
group by gkv.lauf, gkv.grenze
having abs(sum(zuweisungen.betrag)) > gkv.grenze + 0.005 * count(*)
