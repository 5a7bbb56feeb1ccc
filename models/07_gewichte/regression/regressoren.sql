-- VB R.1.a, R.1.b.v: the Risikomerkmale of each model, and their spending (X'Wy). A fit is on all persons, or on all
-- but the fold `ohne_falte`. `ausgelassen` says why a group stays out. The deciles of each regional variable add up to
-- the AGG, so one is the reference: the one that a rule names if it is occupied, or else the lowest occupied one. A row
-- with `bedingung` is no regressor but a constraint.
with diagonale as (
    select * from {{ ref('normalgleichungen') }} as gleichungen
    inner join {{ ref('modellgruppen') }} as gruppen on gleichungen.gruppe_a = gruppen.risikogruppe
    where gleichungen.gruppe_a = gleichungen.gruppe_b
),

modelle as (select distinct lauf, variante from {{ ref('rechnungen') }}),

stichproben as (
    select lauf, falte as ohne_falte from diagonale
    union
    select lauf, null from diagonale
),

betraege as (
    select lauf, variante, falte, gruppe_id, ausgaben from diagonale inner join modelle using (lauf)
    union all
    select lauf, variante, falte, gruppe_id, ausgaben from {{ ref('schwellenwirkung') }}
),

belegt as (
    select lauf, variante, ohne_falte, gruppe_id, sum(ausgaben) as ausgaben
    from betraege
    inner join stichproben using (lauf)
    where ohne_falte is null or falte != ohne_falte
    group by all
),

rollen as (
    select *, false as bedingung from belegt semi join {{ ref('gruppen') }} using (gruppe_id)
    union all by name
    select * exclude (risikogruppe) from belegt inner join {{ ref('variantengruppen') }} using (variante, gruppe_id)
),

weggelassen as (
    select variante, list(wert) as namen from {{ ref('variantenschritte') }}
    where aktion = 'ohne'
    group by all
)

select
    rollen.lauf,
    rollen.variante,
    rollen.ohne_falte,
    gruppen.risikogruppe,
    rollen.ausgaben,
    rollen.bedingung,
    gruppen.art = 'eigene' as zusatz,
    arten.nach_kreis,
    -- R.1.b.v
    arten.negativ_zulaessig,
    -- The groups whose exclusion under § 19 RSAV takes this one with it
    coalesce(rollen.links, gruppen.risikogruppe) as links,
    rollen.rechts,
    case
        when rollen.bedingung then null
        when
            arten.nach_kreis and gruppen.merkmal is not null and row_number() over (
                partition by rollen.lauf, rollen.variante, rollen.ohne_falte, gruppen.art, gruppen.merkmal
                order by gruppen.referenz desc, gruppen.risikogruppe asc
            ) = 1 then 'referenz'
        when gruppen.risikogruppe in weggelassen.namen or arten.kuerzel in weggelassen.namen then 'variante'
    end as ausgelassen
from rollen
inner join {{ ref('modellgruppen') }} as gruppen on rollen.gruppe_id = gruppen.gruppe_id
inner join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art and arten.in_regression
left join weggelassen on rollen.variante = weggelassen.variante
