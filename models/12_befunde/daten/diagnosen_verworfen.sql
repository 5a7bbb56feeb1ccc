-- FL 1.1, 1.3.2.1 b: the diagnoses that fail a limit. A code with several DxG counts once for a Muss-Fehler, and once
-- per DxG for a limit of that DxG.
{{ config(materialized='in_scheiben') }}

select bestand_id, stationaer, befund, sum(zeilen)::bigint as zeilen
from {{ ref('diagnosen_geprueft') }}
where
    befund != 'gueltig'::rsa_fn.befund
    and (erste_zeile or befund in ('grenze_anlage_1'::rsa_fn.befund, 'nur_stationaer'::rsa_fn.befund))
group by all
