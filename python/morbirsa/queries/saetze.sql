select * from erklaerung_saetze
where lauf = $lauf
