-- VB S.1, IX: the Läufe whose insured have Merkmale.
select lauf, lauf_id, berichtsjahr, bestand_id, vorjahr_id from {{ ref('laeufe') }}
where (verfahren in ('jahresausgleich', 'korrektur') or lauf = 'VS_BASIS') and not besetzung_gegeben
