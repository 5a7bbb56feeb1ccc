-- VB R.1.b.ii-iv, FL 2.2.2: the normal equations. Spending per day is weighted with days, so X'WX is `tage`, exact in
-- integers, and X'Wy is `ausgaben` on the diagonal. `koepfe` counts the persons of a pair whose first group is an AGG
-- (for VB R.2).
with zellen as (
    select lauf_id, a, b, agg_id, kreis_id, sum(tage) as tage, sum(koepfe) as koepfe, sum(ausgaben) as ausgaben
    from {{ ref('kreuzprodukte') }}
    group by all
),

regionen as (select kreis_id, unnest(rgg_ids) as rgg_id from {{ ref('kreise') }}),

ohne_morbiditaet as (
    select * from zellen
    where a is null
),

je_kreis as (
    select lauf_id, kreis_id, sum(tage) as tage, sum(ausgaben) as ausgaben from ohne_morbiditaet
    group by all
),

paare as (
    select lauf_id, agg_id as a, agg_id as b, tage, koepfe, ausgaben from ohne_morbiditaet
    union all by name
    select lauf_id, agg_id as a, rgg_id as b, tage, koepfe
    from ohne_morbiditaet inner join regionen using (kreis_id)
    union all by name
    select lauf_id, links.rgg_id as a, rechts.rgg_id as b, tage, if(a = b, ausgaben, null) as ausgaben
    from je_kreis
    inner join regionen as links using (kreis_id)
    inner join regionen as rechts using (kreis_id)
    where links.rgg_id <= rechts.rgg_id
    union all by name
    select lauf_id, agg_id as a, zellen.a as b, tage, koepfe
    from zellen
    where zellen.a is not null and agg_id is not null
    union all by name
    select lauf_id, a, a as b, tage, ausgaben from zellen
    where a is not null and agg_id is not null
    union all by name
    select lauf_id, a, rgg_id as b, tage from zellen inner join regionen using (kreis_id)
    where a is not null
    union all by name
    select lauf_id, a, b, tage from zellen
    where b is not null
)

select
    laeufe.lauf,
    gruppe_a.risikogruppe as gruppe_a,
    gruppe_b.risikogruppe as gruppe_b,
    sum(paare.tage)::bigint as tage,
    sum(paare.koepfe)::bigint as koepfe,
    sum(paare.ausgaben) as ausgaben
from paare
inner join {{ ref('laeufe') }} as laeufe on paare.lauf_id = laeufe.lauf_id
inner join {{ ref('gruppen') }} as gruppe_a on paare.a = gruppe_a.gruppe_id
inner join {{ ref('gruppen') }} as gruppe_b on paare.b = gruppe_b.gruppe_id
group by all
