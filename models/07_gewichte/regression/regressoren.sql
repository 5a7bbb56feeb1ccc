-- VB R.1.a, R.1.b.v: the Risikomerkmale that enter the regression. The deciles of each regional variable add up to the
-- AGG, so one is the reference and stays out: the one that a rule names if it is occupied, or else the lowest occupied
-- one.
select
    gleichungen.lauf,
    gruppen.risikogruppe,
    gruppen.art,
    -- R.1.b.v
    gruppen.art = 'rgg' as negativ_zulaessig,
    gruppen.art = 'rgg' and gruppen.merkmal is not null and row_number() over (
        partition by gleichungen.lauf, gruppen.art, gruppen.merkmal
        order by gruppen.referenz desc, gruppen.risikogruppe asc
    ) = 1 as referenz
from {{ ref('normalgleichungen') }} as gleichungen
inner join {{ ref('gruppen') }} as gruppen on gleichungen.gruppe_a = gruppen.risikogruppe
where gleichungen.gruppe_a = gleichungen.gruppe_b
