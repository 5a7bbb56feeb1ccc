select laeufe.*, betriebsnummer, name, knappschaft, tage, tage_dmp, mitglieder
from erklaerung_kassen
inner join laeufe using (lauf)
where mit_bescheid
order by laeufe.folge, lauf, betriebsnummer
