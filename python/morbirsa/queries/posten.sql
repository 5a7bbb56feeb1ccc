select tabelle, lauf, betriebsnummer, monat, position, posten, menge, einheit, satz, faktor, teiler, auf_cent, quelle
from posten
where lauf = coalesce($lauf, lauf) and betriebsnummer = coalesce($kasse, betriebsnummer)
order by all
