-- The days of each Kasse by AGG, AusAGG or WLG and by HMG. The persons' HMG come from the named table.
select kassen.betriebsnummer, gruppen.risikogruppe as altersgruppe, hmg.hmg, sum(zeiten.versichertentage) as tage
from zeiten
inner join laeufe using (lauf_id)
inner join kassen using (lauf, kasse_id)
inner join personen using (person_id)
inner join gruppen on zeiten.agg_id = gruppen.gruppe_id
inner join query_table($hmg) as hmg using (lauf, pseudonym)
where lauf = $lauf
group by all
