-- VB S.1.b: the master records that count. A person's only record counts as reported.
{{ config(materialized='view') }}

select *, 1 as zeilen, tage_krankengeld > 0 as mit_anspruch, false as gekuerzt
from {{ ref('stammsaetze_fusioniert') }}
where not mehrere_saetze
union all
select * from {{ ref('stammsaetze_mehrere') }}
