-- FL 1.1: diagnosen_gemeldet in a few integers, so that the large input is read once. Same rows.
select bestand_id, person_id, icd_id, quartal, art, befund
from {{ ref('diagnosen_gemeldet') }}
