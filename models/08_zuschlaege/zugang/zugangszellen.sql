-- FL 1.1, VB S.1: the days by age, sex and gap in the prior year. A row without a group has all days of its cell, and
-- the others those in each group that the prior year decides.
-- depends_on: {{ ref('laeufe_zugang') }}
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_zugang', 'true']}) }}

with personen as materialized (select * from {{ ref('vorgeschichten') }})

select
    lauf_id, kasse_id, agg_id, luecke, sum(tage)::bigint as tage, count(*) as versicherte,
    count_if(not im_vorjahr and mit_vorjahr)::bigint as von_anderer_kasse
from personen
inner join {{ ref('mitgliedschaften') }} using (lauf_id, person_id, kasse_id)
group by all
union all by name
select lauf_id, kasse_id, agg_id, luecke, gruppe_id, sum(tage)::bigint as tage
from personen
inner join {{ ref('risikomerkmale') }} using (lauf_id, person_id)
group by all
