-- VB A.3: the bereinigte voraussichtliche Einnahmen of the Gesundheitsfonds, from their five terms. `betrag` is null
-- unless `parameter` gives them all.
{{ config(materialized='view') }}

with glieder (name, vorzeichen) as (
    values
    ('einnahmen_voraussichtlich', 1),
    -- Positive for the Abbau of the Liquiditätsreserve, negative for its Aufbau
    ('liquiditaetsreserve', 1),
    -- § 137g SGB V
    ('dmp_vorhaltekosten', -1),
    -- § 28q Abs. 1a SGB IV
    ('kosten_beitragspruefung', -1),
    -- § 271 Abs. 6 SGB V, now Abs. 7
    ('ausgaben_verwaltung_fonds', -1)
)

select
    coalesce(list(glieder.name order by glieder.name) filter (parameter.name is null), []) as fehlende,
    coalesce(list(glieder.name order by glieder.name) filter (glieder.vorzeichen < 0 and parameter.wert < 0), [])
        as negative,
    if(len(fehlende) = 0, sum(glieder.vorzeichen * parameter.wert), null)::decimal(30, 12) as betrag
from glieder
left join {{ eingabe('parameter') }} as parameter on glieder.name = parameter.name
having count(parameter.name) > 0
