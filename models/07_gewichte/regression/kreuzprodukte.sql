-- VB R.1.b.ii-iv: the sums behind the normal equations. A cell is an AGG and a Kreis; an HMG or KEG (a) with an AGG;
-- one with a Kreis; or a pair a < b of them. The Kreis stands for its eight RGG, so only the HMG need a cross product
-- per person.
{{ config(materialized='in_scheiben') }}

with personen as (
    select * from {{ ref('vollerhebung') }}
    where in_regression and rsa_fn.in_scheibe(person_id)
),

merkmale as (
    select personen.lauf_id, personen.person_id, hmg.hmg_id as a, agg_id, kreis_id, versichertentage, laokg
    from personen
    inner join {{ ref('hmg') }} as hmg on personen.vorjahr_id = hmg.bestand_id and personen.person_id = hmg.person_id
    where rsa_fn.in_scheibe(hmg.person_id)
    union all
    select lauf_id, person_id, keg_id as a, agg_id, kreis_id, versichertentage, laokg
    from personen
    where keg_id is not null
)

select lauf_id, agg_id, kreis_id, sum(versichertentage) as tage, count(*) as koepfe, sum(laokg) as ausgaben
from personen
group by all
union all by name
select lauf_id, a, agg_id, sum(versichertentage) as tage, count(*) as koepfe, sum(laokg) as ausgaben
from merkmale
group by all
union all by name
select lauf_id, a, kreis_id, sum(versichertentage) as tage
from merkmale
group by all
union all by name
select links.lauf_id, links.a, rechts.a as b, sum(links.versichertentage) as tage
from merkmale as links
inner join merkmale as rechts on links.lauf_id = rechts.lauf_id and links.person_id = rechts.person_id
where links.a < rechts.a
group by all
