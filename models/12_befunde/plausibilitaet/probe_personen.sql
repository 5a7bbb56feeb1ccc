-- § 7 Abs. 1 RSAV: how many rows and codes each table of diagnoses or prescriptions has of each insured of the sample,
-- and how many DxG they have in hospital or in two quarters.
with je_person as (
    select lieferung_id, stelle, sum(zeilen) as zeilen, count(distinct kode) as kodes, count(kode) - kodes as gemischt
    from {{ ref('probe_meldungen') }}
    group by all
),

krankheiten as (
    select stamm_id, stelle, count_if(quartale > 1 or stationaer) as krankheiten from {{ ref('probe_krankheiten') }}
    group by all
)

select lieferung_id, tabelle, versicherte.*, gemischt, coalesce(columns(['zeilen', 'kodes', 'krankheiten']), 0)
from {{ ref('probe_lieferungen') }}
inner join {{ ref('probe_versicherte') }} as versicherte using (stamm_id)
left join je_person using (lieferung_id, stelle)
left join krankheiten using (stamm_id, stelle)
where tabelle in ('sa400', 'sa500', 'sa600') and mit_meldungen
