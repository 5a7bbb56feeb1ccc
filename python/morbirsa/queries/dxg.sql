select * from erklaerung_dxg
where vorjahr_id = $vorjahr_id and lauf = (select min(lauf) from laeufe where vorjahr_id = $vorjahr_id and gruppierung)
order by dxg
