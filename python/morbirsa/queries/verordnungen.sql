select * exclude (lauf, pseudonym, vorjahr_id, betriebsnummer) from erklaerung_verordnungen
where pseudonym = $pseudonym and vorjahr_id = $vorjahr_id
    and lauf = (select min(lauf) from laeufe where vorjahr_id = $vorjahr_id and gruppierung)
order by all
