select betriebsnummer, posten, einheit, sum(menge) as menge from erklaerung_mengen
where lauf = $lauf
group by betriebsnummer, folge, posten, einheit
order by betriebsnummer, folge, posten
