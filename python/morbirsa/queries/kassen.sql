select name, nachfolger from erklaerung_kassen
where lauf = $lauf and betriebsnummer = $kasse
