select * exclude (lauf, pseudonym, vorjahr_id, diagnostiziert_in, verordnet_in, verdraengt_durch) from erklaerung_dxg
where vorjahr_id = $vorjahr_id and lauf = (select min(lauf) from laeufe where vorjahr_id = $vorjahr_id and gruppierung)
order by dxg
