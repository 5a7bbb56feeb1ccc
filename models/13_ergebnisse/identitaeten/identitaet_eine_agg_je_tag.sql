-- FL 1.5, 1.8: every insured day of the master data lies in exactly one AGG or AusAGG, at its own Kasse.
{{ config(materialized='view') }}

with gemeldet as (
    select kassen.lauf, kassen.betriebsnummer, sum(saetze.versichertentage) as tage
    from {{ ref('stammsaetze') }} as saetze
    inner join {{ ref('laeufe') }} as laeufe on saetze.bestand_id = laeufe.bestand_id and laeufe.mit_besetzung
    left join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and saetze.kasse_id = kassen.kasse_id
    group by all
)

select gemeldet.*, gruppiert.tage as tage_in_agg
from gemeldet
left join {{ ref('kassentage') }} as gruppiert using (lauf, betriebsnummer)
where gemeldet.tage is distinct from gruppiert.tage
