-- FL 1.1-1.3.2.2: what the database alone knows of the diagnoses of the person in the slice. Codes that the law treats
-- alike are stored as one, so `icd` lists them all. One row per such case, quarter and line of Anlage 1.
select
    (select string_agg(distinct icd, ' or ' order by icd) from diagnosefaelle where fall_id = zeilen.fall_id) as icd,
    quartale.quartal,
    if(zeilen.stationaer, 'stationaer', 'gesichert') as meldeart,
    null as betriebsnummer,
    dxg_regeln.dxg, zeilen.krankheit, zeilen.hauptdiagnose, befunde.befund, befunde.grund, befunde.quelle
from diagnosen_geprueft as zeilen
inner join range(1, 5) as quartale (quartal) on (zeilen.quartale & quartal_bit(quartale.quartal)) != 0
left join befunde on zeilen.befund::text = befunde.befund
left join dxg_regeln on zeilen.dxg_id = dxg_regeln.dxg_id
where zeilen.bestand_id = $vorjahr_id
order by all
