select risikogruppe, rechenart, groesse, wert, quelle from erklaerung_zuschlaege
where lauf = $lauf and list_contains($gruppen::text[], risikogruppe)
order by risikogruppe, schritt
