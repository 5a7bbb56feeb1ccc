-- VB F, L, M.3, T, X: the amounts and rates of the result tables, under the keys by which `posten` explains them.
{{ config(materialized='view') }}

with saetze as (
    select * from {{ ref('grundlagenbescheide') }}
    unpivot (betrag for position in (
        risikoadjustierte_grundpauschale, grundzuweisung_verwaltung, grundzuweisung_satzung_ermessen,
        grundzuweisung_dmp, veraenderung_je_mitglied
    ))
)

select 1 as folge, 'zuweisungen' as tabelle, lauf, betriebsnummer, 0 as monat, position, betrag
from {{ ref('zuweisungen') }}
union all
select 2, 'bescheidpositionen', lauf, betriebsnummer, 0, position, betrag from {{ ref('bescheidpositionen') }}
union all
select 3, 'grundlagenbescheide', lauf, betriebsnummer, 0, position, betrag from saetze
union all
select 4, 'monatszuweisungen', lauf, betriebsnummer, monat, position, betrag from {{ ref('monatszuweisungen') }}
union all
select 5, 'korrekturbetraege', lauf, betriebsnummer, 0, position, betrag from {{ ref('korrekturbetraege') }}
