select
    berichtsjahr, meldung, betriebsnummer, pseudonym,
    (verordnet + to_years({{ versatz() }}))::date as verordnungsdatum, pzn, packungen
from ({{ gemeldet(ref('fdz_verordnungen')) }})
