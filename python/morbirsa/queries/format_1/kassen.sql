-- VB S.2: the name of a reporting Kasse, and the Kasse that it belongs to at the Lauf's Fusionsstand.
select kassenliste.name, je_lauf.betriebsnummer as nachfolger
from kassenliste
left join kassen_je_lauf as je_lauf on kassenliste.betriebsnummer = je_lauf.gemeldet and je_lauf.lauf = $lauf
where kassenliste.betriebsnummer = $kasse
