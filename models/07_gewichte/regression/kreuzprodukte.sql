-- VB R.1.b.ii-iv: technique. The sums behind the normal equations, in four kinds of cell, so that no row per person and
-- pair of groups is ever stored. Everyone has one AGG and one Kreis, which stands for its RGG. So only a person's
-- further groups (`merkmal_id`) need a cross product per person. `falte` is null unless variants are compared.
{{ config(materialized='in_scheiben') }}

with personen as (
    select * from {{ ref('vollerhebung') }}
    where in_regression and rsa_fn.in_scheibe(person_id)
),

merkmale as (
    select lauf_id, person_id, falte, gruppe_id as merkmal_id, term_id, agg_id, kreis_id, versichertentage, laokg
    from personen
    inner join {{ ref('gruppenzugehoerigkeit') }} using (lauf_id, person_id)
),

agg_und_kreis as (
    select lauf_id, falte, agg_id, kreis_id, sum(versichertentage) as tage, count(*) as koepfe, sum(laokg) as ausgaben
    from personen
    group by all
),

merkmal_und_agg as (
    select lauf_id, falte, merkmal_id, agg_id, sum(versichertentage) as tage, count(*) as koepfe, sum(laokg) as ausgaben
    from merkmale
    group by all
),

merkmal_und_kreis as (
    select lauf_id, falte, merkmal_id, kreis_id, sum(versichertentage) as tage
    from merkmale
    group by all
),

-- The law's groups (term 0) meet every other; two variants' groups never meet each other.
termpaare as (
    select term_id, unnest([0::smallint] || neben) as anderer from {{ ref('terme') }}
    union all
    select 0::smallint, 0::smallint
),

zwei_merkmale as (
    select
        zweites.lauf_id, zweites.falte, erstes.merkmal_id, zweites.merkmal_id as zweites_id,
        sum(zweites.versichertentage) as tage
    from merkmale as zweites
    inner join termpaare on zweites.term_id = termpaare.term_id and termpaare.term_id >= termpaare.anderer
    inner join merkmale as erstes
        on
            zweites.lauf_id = erstes.lauf_id and zweites.person_id = erstes.person_id
            and termpaare.anderer = erstes.term_id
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
