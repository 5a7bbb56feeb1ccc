-- FL 1.3.2.4.1: the DDD of each PZN and the DxG whose Anlage 3 lists its ATC code or a prefix of it. A catalogue row
-- without year holds in every year. `erste_zeile` marks one row of each PZN, for counting prescriptions.
with pzn as (
    select
        vorjahre.bestand_id,
        pzn.* exclude (berichtsjahr)
    from {{ ref('bestaende') }} as vorjahre
    inner join {{ eingabe('pzn') }} as pzn on vorjahre.berichtsjahr = coalesce(pzn.berichtsjahr, vorjahre.berichtsjahr)
    where vorjahre.mit_diagnosen
    qualify row_number() over (partition by vorjahre.bestand_id, pzn.pzn order by pzn.berichtsjahr nulls last) = 1
),

wirkstoffe as (
    select distinct kodes.atc, dxg_regeln.dxg_id
    from (select distinct pzn.atc from pzn) as kodes
    inner join {{ eingabe('dxg_atc') }} as dxg_atc on starts_with(kodes.atc, dxg_atc.atc)
    inner join {{ ref('dxg_regeln') }} as dxg_regeln on dxg_atc.dxg = dxg_regeln.dxg
)

select
    pzn.*,
    wirkstoffe.dxg_id,
    row_number() over (partition by pzn.bestand_id, pzn.pzn order by wirkstoffe.dxg_id) = 1 as erste_zeile
from pzn
left join wirkstoffe on pzn.atc = wirkstoffe.atc
