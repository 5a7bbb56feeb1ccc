-- FL 1.1, 1.3.2: the limits and the DxG of each valid fall_id. A code may have several lines in Anlage 1; `erste_zeile`
-- marks one of them, for counting diagnoses.
with faelle as (
    select distinct fall_id, bestand_id, stationaer, regeln.* from {{ ref('diagnosefaelle') }}
    where befund = 'gueltig'
),

zeilen as (select *, unnest(anlage_1) as anlage, generate_subscripts(anlage_1, 1) as zeile from faelle)

select
    zeilen.fall_id,
    zeilen.bestand_id,
    zeilen.zeile = 1 as erste_zeile,
    zeilen.stationaer,
    -- FL 1.3.2.2 b-d
    zeilen.hauptdiagnose or (zeilen.stationaer and dxg.nebendiagnose_gleichgestellt) as hauptdiagnose,
    -- FL 1.3.2.1 b
    dxg.stationaer_erforderlich and not zeilen.stationaer as nur_stationaer,
    -- FL 1.1
    zeilen.muss_maennlich,
    zeilen.muss_alter_min,
    zeilen.muss_alter_max,
    zeilen.anlage.maennlich as anlage_maennlich,
    zeilen.anlage.alter_min as anlage_alter_min,
    zeilen.anlage.alter_max as anlage_alter_max,
    -- Whether diagnosen_geprueft has anything to check
    nur_stationaer
    or coalesce(muss_maennlich, anlage_maennlich) is not null
    or coalesce(muss_alter_min, muss_alter_max, anlage_alter_min, anlage_alter_max) is not null as beschraenkt,
    dxg.dxg_id,
    zeilen.anlage.krankheit,
    -- A number for the Krankheit in this prior year
    (dense_rank() over (order by zeilen.bestand_id, zeilen.anlage.krankheit))::smallint as krankheit_id
from zeilen
inner join {{ ref('dxg_regeln') }} as dxg on zeilen.anlage.dxg_id = dxg.dxg_id
