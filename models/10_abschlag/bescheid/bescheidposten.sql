-- VB F.2.a-b, G.2, H.2.a-b, I.2, J.2: the items of a Grundlagenbescheid's sums, with their Angleichungsfaktoren.
{{ config(materialized='view') }}

select
    posten.* exclude (betrag),
    posten.betrag as vor_angleichung,
    angleichung.faktor as angleichungsfaktor,
    case
        when posten.position = 'grundpauschale' then 1
        -- F.2.a: the Grundpauschalen are added before the factor is applied, and taken off again after it.
        when posten.anteil_grundpauschale then angleichung.faktor - 1
        else angleichung.faktor
    end as faktor
from {{ ref('bescheidposten_vorlaeufig') }} as posten
left join {{ ref('angleichung_gruppen') }} as angleichung using (lauf, position)
