select berichtsjahr, meldung, betriebsnummer, pseudonym, quartal, icd, qualifizierung
from ({{ gemeldet(ref('fdz_ambulant')) }})
