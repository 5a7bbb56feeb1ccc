select nummer, position, bezeichnung, art, wert from erklaerung_bescheid
where lauf = $lauf and betriebsnummer = $kasse
order by zeile
