-- What the scoring has dropped or doubts. `falsch` marks a table of which the Lauf reads no row at all.
with bestaende as (from bestaende_je_lauf where lauf = $lauf),

gelesen as (
    select unnest(if(ist_vorjahr, ['sa400', 'sa500', 'sa600'], []) || ['sa100']) as tabelle, berichtsjahr, meldung
    from bestaende
),

umfang as (select tabelle, berichtsjahr, meldung, sum(zeilen) as zeilen from lieferumfang group by all)

select
    true as falsch,
    format('{} has no rows for Berichtsjahr {}, Meldung {}, which Lauf {} needs.', tabelle, berichtsjahr, meldung, $lauf)
        as meldung
from gelesen
anti join umfang using (tabelle, berichtsjahr, meldung)
where
    if(
        tabelle = 'sa100',
        berichtsjahr = (select max(berichtsjahr) from bestaende)
        or (berichtsjahr, meldung) in (select (umfang.berichtsjahr, umfang.meldung) from umfang),
        tabelle in (select umfang.tabelle from umfang)
    )
union all
select false, format('{}: rows of Berichtsjahr {}, Meldung {} ({:,}): not read', tabelle, berichtsjahr, meldung, zeilen)
from umfang anti join gelesen using (tabelle, berichtsjahr, meldung)
union all
select false, format('{}: {} ({:,}): {}', tabelle, grund, anzahl, folge)
from qualitaet_morbiditaet
where lauf = $lauf and warnung
union all
select false, format('sa100: {} ({:,}): {}', grund, sum(anzahl), folge)
from auffaellige_versicherte semi join bestaende using (bestand_id)
group by grund, folge
union all
select false, format('sa100: insured, other than newborns, without a prior year ({:,}): no HMG, KEG or AusAGG', count(*))
from versicherte semi join bestaende using (lauf_id)
where not mit_vorjahr and lebensalter > 0
having count(*) > 0
order by all
