-- FL 1.1-1.3.2.2: each reported diagnosis with its fate. It reads the input again.
{{ config(materialized='view', tags='bewertung') }}

select
    laeufe.lauf, zeilen.pseudonym, zeilen.bestand_id as vorjahr_id, zeilen.icd, zeilen.quartal, zeilen.meldeart,
    zeilen.betriebsnummer, dxg_regeln.dxg, zeilen.krankheit, zeilen.hauptdiagnose, befunde.befund, befunde.grund,
    befunde.quelle
from {{ ref('diagnosen_befund') }} as zeilen
inner join {{ ref('laeufe') }} as laeufe on zeilen.bestand_id = laeufe.vorjahr_id and laeufe.gruppierung
left join {{ ref('befunde') }} as befunde on zeilen.befund::text = befunde.befund
left join {{ ref('dxg_regeln') }} as dxg_regeln on zeilen.dxg_id = dxg_regeln.dxg_id
