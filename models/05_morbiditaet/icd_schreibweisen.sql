-- FL 1.1: technique. Each way in which the input spells an ICD code, numbered, so that a code is cleaned once and not
-- per row.
-- depends_on: {{ ref('freigabe_eingabe') }}
with schreibweisen as (
    select distinct icd from {{ kompakt('sa600') }}
    union
    select distinct icd from {{ kompakt('sa500') }}
)

select
    (row_number() over (order by icd))::integer as schreibweise_id,
    (count(*) over ())::integer as anzahl,
    icd,
    rsa_fn.icd_kode(icd) as kode,
    rsa_fn.icd_qualifizierung(icd) as qualifizierung,
    contains(icd, '*') as stern
from schreibweisen
