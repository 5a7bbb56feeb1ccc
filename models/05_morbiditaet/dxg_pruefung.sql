-- FL 1.3.1, 1.3.2.3-1.3.3.4: which criteria a DxG asks of a person, and whether they are met. Each `_erfuellt` is null
-- where the criterion is not asked. `sonderfall` is that of FL 1.3.3, and 0 for every other DxG.
{{ config(materialized='view') }}

with vorjahr as (
    select * from {{ ref('vorjahr') }}
    where rsa_fn.in_scheibe(person_id)
),

arzneimittel as (
    select * from {{ ref('verordnungen') }}
    where rsa_fn.in_scheibe(person_id)
),

befunde as (
    select
        diagnosen.*,
        dxg.* exclude (dxg_id, bt_schwelle),
        vorjahr.* exclude (bestand_id, person_id),
        coalesce(arzneimittel.bt, 0) as bt,
        coalesce(arzneimittel.quartale, rsa_fn.kein_quartal()) as verordnungsquartale,
        -- FL 1.3.2.4.2, 1.3.3.1, 1.3.3.2
        if(vorjahr.kind, dxg.bt_schwelle_kind, dxg.bt_schwelle)
        - if(diagnosen.stationaer, dxg.bt_minderung_stationaer, 0)
            as bt_schwelle,
        -- FL 1.3.2.4.3, 1.3.2.4.4: children are exempt from the ordinary check of prescriptions.
        dxg.mit_arzneimittel and not vorjahr.kind as mit_bt_pruefung
    from {{ ref('dxg_diagnosen') }} as diagnosen
    inner join {{ ref('dxg_regeln') }} as dxg on diagnosen.dxg_id = dxg.dxg_id
    inner join vorjahr on diagnosen.bestand_id = vorjahr.bestand_id and diagnosen.person_id = vorjahr.person_id
    left join arzneimittel
        on
            diagnosen.bestand_id = arzneimittel.bestand_id
            and diagnosen.person_id = arzneimittel.person_id
            and diagnosen.dxg_id = arzneimittel.dxg_id
),

kriterien as (
    select
        *,
        -- FL 1.3.2.3, 1.3.2.4.3, 1.3.2.4.4
        case
            when not hauptdiagnose and (klinische_relevanz or (sonderfall in (0, 4) and not mit_bt_pruefung))
                then zwei_quartale or kurz_versichert
        end as m2q_erfuellt,
        -- FL 1.3.2.4.1: BT * kalendertage / versichertentage >= bt_schwelle, without a division
        case
            when sonderfall in (1, 2) or (sonderfall != 3 and mit_bt_pruefung and not hauptdiagnose)
                then versichertentage > 0 and bt * kalendertage >= bt_schwelle * versichertentage
        end as bt_erfuellt,
        -- FL 1.3.2.4: a prescription in the quarter of a diagnosis
        case
            when bt_erfuellt is not null or (sonderfall = 3 and not hauptdiagnose)
                then rsa_fn.gemeinsames_quartal(quartale, verordnungsquartale)
        end as gleiches_quartal_erfuellt,
        -- FL 1.3.3.3
        case when sonderfall = 3 then rsa_fn.anzahl_quartale(verordnungsquartale) >= quartale_sonderfall_3 end
            as verordnungsquartale_erfuellt,
        -- FL 1.3.3.4
        case when sonderfall = 4 then blutreinigung end as blutreinigung_erfuellt
    from befunde
)

select
    *,
    m2q_erfuellt is not false and bt_erfuellt is not false and gleiches_quartal_erfuellt is not false
    and verordnungsquartale_erfuellt is not false and blutreinigung_erfuellt is not false as zugeordnet
from kriterien
