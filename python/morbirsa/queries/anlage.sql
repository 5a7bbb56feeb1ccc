select * from zuweisungen_je_gruppe
where lauf = $lauf and betriebsnummer = $kasse
order by all
