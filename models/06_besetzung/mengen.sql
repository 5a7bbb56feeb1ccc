-- VB F.2, H.2, T.1: what a Lauf multiplies with the Zuschläge: heads or days.
{{ config(materialized='view') }}

select
    besetzung.*,
    gruppen.art,
    if(laeufe.je_kopf, besetzung.versicherte, besetzung.versichertentage) as menge
from {{ ref('besetzung') }} as besetzung
inner join {{ ref('laeufe_besetzung') }} as laeufe on besetzung.lauf = laeufe.lauf
inner join {{ ref('gezahlte_gruppen') }} as gruppen on besetzung.risikogruppe = gruppen.risikogruppe
