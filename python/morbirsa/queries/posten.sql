select * from posten
where lauf = coalesce($lauf, lauf) and betriebsnummer = coalesce($kasse, betriebsnummer)
order by all
