select risikogruppe, bezeichnung from erklaerung_gruppen
order by risikogruppe
