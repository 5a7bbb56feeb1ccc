-- The run's Kassen, and those that only the people to be scored name.
from kassenliste
union all by name
select distinct betriebsnummer, '' as name from eingabe_sa100 anti join kassenliste using (betriebsnummer)
