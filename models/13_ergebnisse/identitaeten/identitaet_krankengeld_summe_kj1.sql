-- VB T.1.c, T.1.d: the Zuweisungen for Krankengeld add up to the net Krankengeld of KJ1.
{{ config(materialized='view') }}

with gkv as ({{ rundungsgrenze() }})

select gkv.lauf, sum(zuweisungen.betrag) as summe, gkv.krankengeld
from gkv
left join
    {{ ref('zuweisungen') }} as zuweisungen
    on gkv.lauf = zuweisungen.lauf and zuweisungen.position like '%krankengeld'
group by gkv.lauf, gkv.krankengeld, gkv.grenze
having (abs(sum(zuweisungen.betrag) - gkv.krankengeld) <= gkv.grenze + 0.005 * count(*)) is not true
