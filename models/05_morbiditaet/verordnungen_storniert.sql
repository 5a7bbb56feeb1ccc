-- FL 1.3.2.4, 1.3.3.3: the prescriptions that were cancelled. The rows of one person, PZN and day are netted; if no
-- pack is left, nothing was prescribed in that quarter.
-- depends_on: {{ ref('freigabe_eingabe') }}
with gelesen as not materialized (select * from {{ ref('verordnungen_gelesen') }}),

-- Only these can net to 0 or less, which saves grouping all the others.
mit_storno as materialized (
    select bestand_id, pseudonym_nr, pseudonym_text, pzn, verordnungsdatum from gelesen
    where packungen <= 0
)

select bestand_id, pseudonym_nr, pseudonym_text, pzn, verordnungsdatum, count(*) as zeilen
from gelesen
semi join mit_storno using (bestand_id, pseudonym_nr, pseudonym_text, pzn, verordnungsdatum)
group by all
having sum(packungen) <= 0
