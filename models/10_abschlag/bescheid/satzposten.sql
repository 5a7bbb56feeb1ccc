-- VB F.2.c, F.3-F.5, H.2.c, H.3-H.5: the items of a Grundlagenbescheid's rates, with their Angleichungsfaktoren.
{{ config(materialized='view') }}

select posten.*, if(posten.angleichung is null, 1, faktoren.faktor) as faktor
from {{ ref('satzposten_vorlaeufig') }} as posten
left join {{ ref('angleichung_sonstige') }} as faktoren
    on posten.lauf = faktoren.lauf and posten.angleichung = faktoren.position
