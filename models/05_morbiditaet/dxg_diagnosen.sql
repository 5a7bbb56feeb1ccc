-- FL 1.3.2.3: what the valid diagnoses of a DxG show. A diagnosis has another one of its Krankheit in another quarter
-- if it appears in two quarters itself, or if some diagnosis of the same Krankheit appears in other quarters than its
-- own.
{{ config(materialized='view') }}

with gueltige as materialized (
    select bestand_id, person_id, dxg_id, krankheit_id, quartale, stationaer, hauptdiagnose
    from {{ ref('diagnosen_geprueft') }}
    where befund = 'gueltig'::rsa_fn.befund
),

bestaetigt as (
    select eigene.*
    from gueltige as eigene
    semi join gueltige as andere
        on
            eigene.person_id = andere.person_id and eigene.krankheit_id = andere.krankheit_id
            and eigene.quartale != andere.quartale
    where bit_count(eigene.quartale) = 1
),

alle as (
    select *, bit_count(quartale) >= 2 as zwei_quartale from gueltige
    union all
    select *, true as zwei_quartale from bestaetigt
)

select
    bestand_id,
    person_id,
    dxg_id,
    bit_or(quartale) as quartale,
    bool_or(stationaer) as stationaer,
    bool_or(hauptdiagnose) as hauptdiagnose,
    bool_or(zwei_quartale) as zwei_quartale
from alle
group by all
