select * exclude (lauf) from erklaerung_regression
where lauf = $lauf and list_contains($gruppen::text[], risikogruppe)
order by all
