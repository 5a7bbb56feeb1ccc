select * exclude (lauf) from bewertung
order by pseudonym, betriebsnummer, risikogruppe != 'Grundpauschale', risikogruppe
