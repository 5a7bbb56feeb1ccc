-- FL 1.3.2.4.1: Behandlungstage (BT) before annualisation. One row per prior year, person and DxG with a
-- matching prescription.
{{ config(materialized='view') }}

with arzneimittel as (
    select
        bestand_id,
        pzn_id,
        ddd_je_packung::decimal(24, 6) as ddd_je_packung,
        unnest(dxg_ids) as dxg_id
    from {{ ref('pzn_regeln') }}
)

select
    arzneimittel.bestand_id,
    verordnungen.person_id,
    arzneimittel.dxg_id,
    sum(verordnungen.packungen * arzneimittel.ddd_je_packung) as bt,
    bit_or(quartal_bit(verordnungen.quartal)) as quartale
from {{ ref('verordnungen') }} as verordnungen
inner join arzneimittel on verordnungen.pzn_id = arzneimittel.pzn_id
where verordnungen.befund = 'gueltig'::befund and in_scheibe(verordnungen.person_id)
group by all
