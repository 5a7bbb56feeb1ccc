-- FL 1.1, VB T.1: the groups that this run pays. They are the law's, and those that a settled variant adds.
{{ config(materialized='view') }}

select * exclude (gezahlt) from {{ ref('modellgruppen') }}
where gezahlt
