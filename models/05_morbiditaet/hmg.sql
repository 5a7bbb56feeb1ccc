-- FL 1.4: the HMG that remain after the hierarchy.
{{ config(materialized='in_scheiben') }}

select bestand_id, person_id, hmg_id
from {{ ref('hmg_hierarchie') }}
where verdraengt_durch is null
