-- FL 1.3.1-1.3.2.3: what the valid diagnoses of a DxG show. One row per prior year, person and DxG.
{{ config(materialized='view') }}

with je_krankheit as (
    select
        icd.bestand_id,
        diagnosen.person_id,
        icd.dxg_id,
        icd.krankheit_id,
        bit_or(quartal_bit(diagnosen.quartal)) as quartale,
        bool_or(diagnosen.art != 'ambulant'::diagnoseart) as stationaer,
        -- FL 1.3.1, 1.3.2.2: a Hauptdiagnose or its equal
        bool_or(
            diagnosen.art = 'hauptdiagnose'::diagnoseart
            or (diagnosen.art = 'sternkode'::diagnoseart and icd.stern_zulaessig)
            or (diagnosen.art != 'ambulant'::diagnoseart and icd.nebendiagnose_gleichgestellt)
        ) as hauptdiagnose
    from {{ ref('diagnosen') }} as diagnosen
    inner join {{ ref('icd_regeln') }} as icd on diagnosen.icd_id = icd.icd_id
    where diagnosen.befund = 'gueltig'::befund and in_scheibe(diagnosen.person_id)
    group by all
),

-- FL 1.3.2.3: each diagnosis of a Krankheit that appears in two quarters has another one in another quarter.
bestaetigt as (
    select bestand_id, person_id, krankheit_id
    from je_krankheit
    group by all
    having bit_count(bit_or(quartale)) >= 2
)

select
    je_krankheit.bestand_id,
    je_krankheit.person_id,
    je_krankheit.dxg_id,
    bit_or(je_krankheit.quartale) as quartale,
    bool_or(je_krankheit.stationaer) as stationaer,
    bool_or(je_krankheit.hauptdiagnose) as hauptdiagnose,
    bool_or(bestaetigt.person_id is not null) as zwei_quartale
from je_krankheit
left join bestaetigt
    on
        je_krankheit.bestand_id = bestaetigt.bestand_id
        and je_krankheit.person_id = bestaetigt.person_id
        and je_krankheit.krankheit_id = bestaetigt.krankheit_id
group by all
