select * exclude (lauf, pseudonym, lauf_id, vorjahr_id) from erklaerung_personen
where pseudonym = $pseudonym and lauf_id = $lauf_id and vorjahr_id = $vorjahr_id
