-- VB Q.1: ausgaben_gemeldet without its text columns, so that the large input is read once.
select * exclude (betriebsnummer, pseudonym)
from {{ ref('ausgaben_gemeldet') }}
order by person_id
