select tabelle, monat, position, betrag from erklaerung_betraege
where lauf = $lauf and betriebsnummer = $kasse
order by folge, monat, position != 'grundpauschale', position
