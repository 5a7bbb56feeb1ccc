-- FL 1.3.2.4.1: each prescription with its fate and its Behandlungstage. It reads the input again.
{{ config(materialized='view', tags='bewertung') }}

select
    laeufe.lauf, zeilen.pseudonym, zeilen.bestand_id as vorjahr_id, zeilen.betriebsnummer, zeilen.verordnungsdatum,
    zeilen.pzn, zeilen.atc, zeilen.packungen, zeilen.bt, dxg_regeln.dxg, befunde.befund, befunde.grund, befunde.quelle
from {{ ref('verordnungen_gemeldet') }} as zeilen
inner join {{ ref('laeufe') }} as laeufe on zeilen.bestand_id = laeufe.vorjahr_id and laeufe.gruppierung
left join {{ ref('befunde') }} as befunde
    on befunde.befund = if(zeilen.storniert and zeilen.befund = 'gueltig', 'storniert', zeilen.befund::text)
left join {{ ref('dxg_regeln') }} as dxg_regeln on zeilen.dxg_id = dxg_regeln.dxg_id
