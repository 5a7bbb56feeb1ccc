-- VB Q.1: technique. `ausgaben_gemeldet` without its text columns and in the order of the slices, so that the large
-- input is read once.
select * exclude (betriebsnummer, pseudonym)
from {{ ref('ausgaben_gemeldet') }}
order by person_id
