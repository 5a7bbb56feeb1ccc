-- VB S.1.b: the records of persons who have several, where identical ones count once. One row per delivery and
-- distinct record.
{{ config(materialized='in_scheiben') }}

select *, count(*)::integer as zeilen
from {{ ref('stammsaetze_fusioniert') }}
where mehrere_saetze and in_scheibe(person_id)
group by all
