-- VB R.1.b.ii-iv, FL 2.2.2: technique. The normal equations, which hold all that the regression needs of the persons.
-- The regression explains spending per day (ii) by the Risikomerkmale (iii), weighted with days (iv; dividing all
-- weights by the calendar days changes no coefficient). So X'WX is `tage`, the days of those who have both groups,
-- exact in integers. X'Wy is `ausgaben`, a group's spending, on the diagonal. `koepfe` counts the persons of a pair
-- whose first group is an AGG (for VB R.2). Each fold has its own rows, which add up.
with zellen as (
    select
        lauf_id, falte, merkmal_id, zweites_id, agg_id, kreis_id,
        sum(tage) as tage,
        sum(koepfe) as koepfe,
        sum(ausgaben) as ausgaben
    from {{ ref('kreuzprodukte') }}
    group by all
),

regionen as (select kreis_id, unnest(rgg_ids) as rgg_id from {{ ref('kreise') }}),

agg_und_kreis as (
    select * from zellen
    where merkmal_id is null
),

merkmal_und_agg as (
    select * from zellen
    where merkmal_id is not null and agg_id is not null
),

je_kreis as (
    select lauf_id, falte, kreis_id, sum(tage) as tage, sum(ausgaben) as ausgaben from agg_und_kreis
    group by all
),

paare as (
    -- An AGG with itself
    select lauf_id, falte, agg_id as a, agg_id as b, tage, koepfe, ausgaben from agg_und_kreis
    union all by name
    -- An AGG with an RGG
    select lauf_id, falte, agg_id as a, rgg_id as b, tage, koepfe from agg_und_kreis
    inner join regionen using (kreis_id)
    union all by name
    -- An AGG with a further group
    select lauf_id, falte, agg_id as a, merkmal_id as b, tage, koepfe from merkmal_und_agg
    union all by name
    -- A further group with itself
    select lauf_id, falte, merkmal_id as a, merkmal_id as b, tage, ausgaben from merkmal_und_agg
    union all by name
    -- A further group with another
    select lauf_id, falte, merkmal_id as a, zweites_id as b, tage from zellen
    where zweites_id is not null
    union all by name
    -- A further group with an RGG
    select lauf_id, falte, merkmal_id as a, rgg_id as b, tage from zellen inner join regionen using (kreis_id)
    where merkmal_id is not null
    union all by name
    -- An RGG with itself or another
    select lauf_id, falte, links.rgg_id as a, rechts.rgg_id as b, tage, if(a = b, ausgaben, null) as ausgaben
    from je_kreis
    inner join regionen as links using (kreis_id)
    inner join regionen as rechts using (kreis_id)
    where links.rgg_id <= rechts.rgg_id
)

select
    laeufe.lauf,
    paare.falte,
    gruppe_a.risikogruppe as gruppe_a,
    gruppe_b.risikogruppe as gruppe_b,
    sum(paare.tage)::bigint as tage,
    sum(paare.koepfe)::bigint as koepfe,
    sum(paare.ausgaben) as ausgaben
from paare
inner join {{ ref('laeufe_gewichte') }} as laeufe on paare.lauf_id = laeufe.lauf_id
inner join {{ ref('modellgruppen') }} as gruppe_a on paare.a = gruppe_a.gruppe_id
inner join {{ ref('modellgruppen') }} as gruppe_b on paare.b = gruppe_b.gruppe_id
group by all
