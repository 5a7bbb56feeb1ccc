-- FL 1.1: how much of each insured's prior year the input holds. `luecke` is `ganz` without any record of it, `teil`
-- with fewer days than it has, and otherwise `keine`. Nothing lacks from before a birth.
{{ config(materialized='view') }}

with tage as (
    select lauf_id, person_id, kasse_id, sum(versichertentage)::integer as tage
    from {{ ref('zeiten') }}
    semi join {{ ref('laeufe_zugang') }} using (lauf_id)
    group by all
),

vorjahr as (
    select bestand_id as vorjahr_id, person_id, versichertentage, kalendertage from {{ ref('vorjahr') }}
    where rsa_fn.in_scheibe(person_id)
)

select
    lauf_id,
    person_id,
    kasse_id,
    versicherte.agg_id,
    versicherte.mit_vorjahr,
    tage.tage,
    case
        when versicherte.lebensalter = 0 then 'keine'
        when not versicherte.mit_vorjahr then 'ganz'
        when versicherte.lebensalter > 1 and vorjahr.versichertentage < vorjahr.kalendertage then 'teil'
        else 'keine'
    end as luecke
from tage
inner join {{ ref('versicherte') }} as versicherte using (lauf_id, person_id)
left join vorjahr using (vorjahr_id, person_id)
where rsa_fn.in_scheibe(versicherte.person_id)
