-- FL 1.3.2.2, 1.3.2.4-1.3.3.4: the Aufgreifkriterien of each DxG, with its BT thresholds.
with sonderfaelle as ({{ geltende_regeln('regeln_sonderfaelle', 'dxg') }})

select
    (row_number() over (order by dxg.dxg))::smallint as dxg_id,
    dxg.dxg,
    dxg.hmg,
    gruppen.gruppe_id as hmg_id,
    -- FL 1.3.3: Sonderfall 1 to 4, and 0 for every other DxG
    coalesce(try_cast(sonderfaelle.sonderfall as tinyint), 0)::tinyint as sonderfall,
    -- FL 1.3.2.4, 1.3.2.4.4
    dxg.arzneimittel != 'keine' as mit_arzneimittel,
    dxg.arzneimittel = 'klinische_relevanz' as klinische_relevanz,
    -- FL 1.3.2.1 b
    dxg.stationaer_erforderlich,
    -- FL 1.3.2.4.2 a
    mit_arzneimittel and coalesce(dxg.verlauf = 'akut', false) as akut,
    -- FL 1.3.2.2 b-d: every Nebendiagnose counts as a Hauptdiagnose.
    coalesce(sonderfaelle.sonderfall = 'ausnahme', false) or akut or dxg.stationaer_erforderlich
        as nebendiagnose_gleichgestellt,
    -- FL 1.3.3.1-1.3.3.3, 1.3.2.4.2 a and b
    case
        when sonderfaelle.sonderfall = '1' then regel.bt_sonderfall_1
        when sonderfaelle.sonderfall = '2' then regel.bt_sonderfall_2
        when sonderfaelle.sonderfall = '3' then null
        when akut then regel.bt_akut
        when mit_arzneimittel then regel.bt_chronisch
    end as bt_schwelle,
    -- FL 1.3.3.1, 1.3.3.2: only these ask BT of children.
    case sonderfaelle.sonderfall
        when '1' then regel.bt_sonderfall_1_kind
        when '2' then regel.bt_sonderfall_2_kind
    end as bt_schwelle_kind,
    -- FL 1.3.2.4.2 b, which Sonderfall 1 and 2 follow "analog"
    case
        when sonderfaelle.sonderfall in ('1', '2') or not akut then regel.bt_minderung_stationaer else 0
    end as bt_minderung_stationaer,
    -- FL 1.3.3.3
    ceil(regel.quartale_sonderfall_3)::tinyint as quartale_sonderfall_3
from {{ eingabe('dxg') }} as dxg
cross join {{ ref('regel') }} as regel
inner join {{ ref('gruppen') }} as gruppen on dxg.hmg = gruppen.risikogruppe
left join sonderfaelle on dxg.dxg = sonderfaelle.dxg
