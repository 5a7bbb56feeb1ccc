-- VB X: what can be explained of each Lauf.
{{ config(materialized='view') }}

select
    lauf, lauf_id, jahr, berichtsjahr, meldung, vorjahr_id, vorjahr_meldung, verfahren, zaehlung, ist_gb,
    coalesce(grundlage, lauf) as quelle_gewichte,
    mit_besetzung and gruppierung as mit_personen,
    zahlungen or ist_gb as mit_betraegen,
    nur_gruppen,
    array(
        select hinweise.hinweis from {{ ref('hinweise') }} as hinweise
        where hinweise.lauf = laeufe.lauf
        order by hinweise.hinweis
    ) as hinweise,
    row_number() over (order by ist_ja desc, folge desc) as rang
from {{ ref('laeufe') }} as laeufe
