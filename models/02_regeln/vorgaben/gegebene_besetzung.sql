-- VB S.1: the days and insured that the input supplies, at the merged Kasse.
{{ config(materialized='view') }}

select laeufe.lauf, kassen.betriebsnummer, gegeben.risikogruppe, gegeben.versichertentage, gegeben.versicherte
from {{ eingabe('besetzung') }} as gegeben
inner join {{ ref('laeufe') }} as laeufe
    on laeufe.lauf = coalesce(gegeben.lauf, laeufe.lauf) and laeufe.besetzung_gegeben
inner join {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and gegeben.betriebsnummer = kassen.gemeldet
