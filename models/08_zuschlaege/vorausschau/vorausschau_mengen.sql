-- VB T.1: the days that the two Läufe of a forecast are priced on.
{{ config(materialized='view') }}

select
    unnest(['VS', 'VS_BASIS']) as lauf, betriebsnummer, risikogruppe, art, teilt_auf,
    unnest([versichertentage, tage_basis]) as menge
from {{ ref('vorausschau_gruppen') }}
inner join {{ ref('gruppen') }} using (risikogruppe)
inner join {{ ref('gruppenarten') }} using (art)
