-- VB X: one row per Lauf and Kasse that has a Bescheid.
select laeufe.*, kassen.betriebsnummer, kassen.name, kassen.knappschaft, tage.tage, tage.tage_dmp, werte.mitglieder
from kassen
inner join laeufe using (lauf)
inner join kassentage as tage using (lauf, betriebsnummer)
left join kassenwerte as werte using (lauf, betriebsnummer)
where (lauf, betriebsnummer) in (
    select (lauf, betriebsnummer) from zuweisungen union select (lauf, betriebsnummer) from grundlagenbescheide
)
order by laeufe.folge, lauf, betriebsnummer
