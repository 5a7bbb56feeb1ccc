select * exclude (lauf, pseudonym, vorjahr_id) from erklaerung_diagnosen_gespeichert
where vorjahr_id = $vorjahr_id and lauf = (select min(lauf) from laeufe where vorjahr_id = $vorjahr_id and gruppierung)
order by all
