-- FL 1.1-1.3.2.2: technique. The rows of kodepruefung with two numbers: `schluessel`, by which a reported diagnosis
-- finds its row, and `fall_id`, which all rows that the law treats alike share, so that a person's diagnoses are stored
-- in few rows.
with faelle as (
    select
        kodes.bestand_id,
        icd,
        kodes.meldeart,
        rsa_fn.diagnoseschluessel(
            kodes.bestand_id, kodes.meldeart::rsa_fn.meldeart, schreibweisen.schreibweise_id, schreibweisen.anzahl
        ) as schluessel,
        kodes.stationaer,
        kodes.befund,
        if(
            kodes.befund = 'gueltig',
            struct_pack(hauptdiagnose, muss_maennlich, muss_alter_min, muss_alter_max, anlage_1),
            null
        ) as regeln
    from {{ ref('kodepruefung') }} as kodes
    inner join {{ ref('icd_schreibweisen') }} as schreibweisen using (icd)
)

select *, (dense_rank() over (order by bestand_id, stationaer, befund, regeln))::integer as fall_id
from faelle
