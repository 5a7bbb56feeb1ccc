-- VB S.1, IX: the Läufe whose insured have Merkmale.
select lauf, lauf_id, berichtsjahr, bestand_id, vorjahr_id from {{ ref('laeufe') }}
where verfahren in ('jahresausgleich', 'korrektur') and not besetzung_gegeben
