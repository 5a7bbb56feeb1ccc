-- VB S.1: the days in the groups that only the variants have and nobody is paid for.
{{ config(materialized='view') }}

select laeufe.lauf, kassen.betriebsnummer, gruppen.risikogruppe, sum(teile.versichertentage)::bigint as versichertentage
from {{ ref('besetzung_teile') }} as teile
inner join {{ ref('laeufe_varianten') }} as laeufe on teile.lauf_id = laeufe.lauf_id
inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and teile.kasse_id = kassen.kasse_id
inner join {{ ref('modellgruppen') }} as gruppen on teile.gruppe_id = gruppen.gruppe_id
where not gruppen.gezahlt
group by all
