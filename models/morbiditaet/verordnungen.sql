-- FL 1.3.2.4.1: verordnungen_gemeldet in a few numbers, so that the large input is read once. Same rows.
select bestand_id, person_id, pzn_id, quartal, packungen, befund
from {{ ref('verordnungen_gemeldet') }}
