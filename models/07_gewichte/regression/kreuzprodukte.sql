-- VB R.1.b.ii-iv: technique. The sums behind the normal equations, in four kinds of cell, so that no row per person and
-- pair of groups is ever stored. Everyone has one AGG and one Kreis, which stands for its RGG. So only the groups from
-- the prior year's morbidity (`merkmal_id`, an HMG or KEG) need a cross product per person.
{{ config(materialized='in_scheiben') }}

with personen as (
    select * from {{ ref('vollerhebung') }}
    where in_regression and rsa_fn.in_scheibe(person_id)
),

merkmale as (
    select personen.lauf_id, personen.person_id, hmg.hmg_id as merkmal_id, agg_id, kreis_id, versichertentage, laokg
    from personen
    inner join {{ ref('hmg') }} as hmg on personen.vorjahr_id = hmg.bestand_id and personen.person_id = hmg.person_id
    where rsa_fn.in_scheibe(hmg.person_id)
    union all
    select lauf_id, person_id, keg_id as merkmal_id, agg_id, kreis_id, versichertentage, laokg
    from personen
    where keg_id is not null
),

agg_und_kreis as (
    select lauf_id, agg_id, kreis_id, sum(versichertentage) as tage, count(*) as koepfe, sum(laokg) as ausgaben
    from personen
    group by all
),

merkmal_und_agg as (
    select lauf_id, merkmal_id, agg_id, sum(versichertentage) as tage, count(*) as koepfe, sum(laokg) as ausgaben
    from merkmale
    group by all
),

merkmal_und_kreis as (
    select lauf_id, merkmal_id, kreis_id, sum(versichertentage) as tage
    from merkmale
    group by all
),

zwei_merkmale as (
    select erstes.lauf_id, erstes.merkmal_id, zweites.merkmal_id as zweites_id, sum(erstes.versichertentage) as tage
    from merkmale as erstes
    inner join merkmale as zweites on erstes.lauf_id = zweites.lauf_id and erstes.person_id = zweites.person_id
    where erstes.merkmal_id < zweites.merkmal_id
    group by all
)

select * from agg_und_kreis
union all by name
select * from merkmal_und_agg
union all by name
select * from merkmal_und_kreis
union all by name
select * from zwei_merkmale
