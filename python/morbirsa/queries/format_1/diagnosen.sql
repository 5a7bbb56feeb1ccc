-- FL 1.1-1.3.2.2: each reported diagnosis of a person with its fate. One row per input row and line of Anlage 1.
select
    zeilen.icd, zeilen.quartal, zeilen.meldeart, zeilen.betriebsnummer, dxg_regeln.dxg, zeilen.krankheit,
    zeilen.hauptdiagnose, befunde.befund, befunde.grund, befunde.quelle
from diagnosen_befund as zeilen
left join befunde on zeilen.befund::text = befunde.befund
left join dxg_regeln on zeilen.dxg_id = dxg_regeln.dxg_id
where zeilen.pseudonym = $pseudonym and zeilen.bestand_id = $vorjahr_id
order by all
