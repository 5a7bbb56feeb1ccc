-- § 18 Abs. 2 RSAV: before the cut of T.2, all Zuweisungen add up to the fund's volume. Members are rounded per Kasse
-- in VB S.1.e but nationally in P.5, and the difference is paid at the Anpassungsbetrag.
{{ config(materialized='view') }}

with gkv as ({{ rundungsgrenze() }}),

mitglieder as (
    select lauf, sum(mitglieder) as anzahl from {{ ref('kassenwerte') }}
    group by all
)

select
    gkv.lauf,
    gkv.zuweisungsvolumen + (mitglieder.anzahl - gkv.mitglieder) * gkv.anpassung_je_mitglied as soll,
    sum(zuweisungen.betrag) as summe
from gkv
inner join mitglieder on gkv.lauf = mitglieder.lauf
left join
    {{ ref('zuweisungen') }} as zuweisungen
    on gkv.lauf = zuweisungen.lauf and zuweisungen.position != 'verwaltung_kuerzung'
group by gkv.lauf, soll, gkv.grenze
having (abs(summe - soll) <= gkv.grenze + 0.005 * count(*)) is not true
