-- The lines of a Kasse's Bescheid, as the run stored them. One row per table, month and position.
with zeilen as (
    select 1 as folge, 'zuweisungen' as tabelle, lauf, betriebsnummer, 0 as monat, position, betrag from zuweisungen
    union all
    select 2, 'bescheidpositionen', lauf, betriebsnummer, 0, position, betrag from bescheidpositionen
    union all
    select 3, 'grundlagenbescheide', lauf, betriebsnummer, 0, position, betrag
    from grundlagenbescheide unpivot (betrag for position in (
        risikoadjustierte_grundpauschale, grundzuweisung_verwaltung, grundzuweisung_satzung_ermessen,
        grundzuweisung_dmp, veraenderung_je_mitglied
    ))
    union all
    select 4, 'monatszuweisungen', lauf, betriebsnummer, monat, position, betrag from monatszuweisungen
    union all
    select 5, 'korrekturbetraege', lauf, betriebsnummer, 0, position, betrag from korrekturbetraege
)

select tabelle, monat, position, betrag from zeilen
where lauf = $lauf and betriebsnummer = $kasse
order by folge, monat, position != 'grundpauschale', position
