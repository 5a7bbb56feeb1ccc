-- § 16 Abs. 2 Satz 3 RSAV: the amounts of each month add up to a twelfth of the fund's volume, as first paid and as
-- corrected, and those of a longer period to as many twelfths.
{{ config(materialized='view') }}

select
    betraege.zeitraum_id, betraege.lauf, betraege.von, sum(betraege.betrag) as summe,
    pauschalen.einnahmen_bereinigt * (betraege.bis - betraege.von + 1) / 12 as soll
from {{ ref('zeitraumposten') }} as betraege
inner join {{ ref('bescheidwerte') }} as bescheid on betraege.lauf = bescheid.lauf and not bescheid.gegeben
inner join {{ ref('pauschalen') }} as pauschalen on betraege.lauf = pauschalen.lauf
group by all
-- Half a cent per position, and half a unit of the 12th decimal per rounded factor and euro, and per rate and day
having
    (
        abs(summe - soll) <= 0.005 * count(*) + 0.5e-12 * (8 * sum(abs(betraege.betrag)) + 40 * max(bescheid.menge))
    ) is not true
