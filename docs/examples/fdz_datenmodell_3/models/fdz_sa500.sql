select berichtsjahr, meldung, betriebsnummer, pseudonym, berichtsjahr * 100 + monat as entlassungsmonat, icd, art
from ({{ gemeldet(ref('fdz_stationaer')) }})
