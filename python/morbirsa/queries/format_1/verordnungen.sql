-- FL 1.3.2.4.1: each prescription of a person with its fate and its BT before annualisation. One row per input row
-- and DxG.
select
    zeilen.verordnungsdatum, zeilen.pzn, zeilen.atc, zeilen.packungen, zeilen.bt, dxg_regeln.dxg, befunde.befund,
    befunde.grund, befunde.quelle
from verordnungen_gemeldet as zeilen
left join befunde on zeilen.befund::text = befunde.befund
left join dxg_regeln on zeilen.dxg_id = dxg_regeln.dxg_id
where zeilen.pseudonym = $pseudonym and zeilen.bestand_id = $vorjahr_id
order by all
