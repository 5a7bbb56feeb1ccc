-- FL 1.3.2.3: what the valid diagnoses of a DxG show. The "weitere Diagnose" of the M2Q criterion is any valid one of
-- the same Krankheit: it may be a Hauptdiagnose, and may belong to another DxG.
{{ config(materialized='view') }}

with gueltige as materialized (
    select bestand_id, person_id, dxg_id, krankheit_id, quartale, stationaer, hauptdiagnose
    from {{ ref('diagnosen_geprueft') }}
    where befund = 'gueltig'::rsa_fn.befund
),

-- A diagnosis of one quarter, with another of its Krankheit that is not confined to that quarter
bestaetigt as (
    select eigene.*
    from gueltige as eigene
    semi join gueltige as andere
        on
            eigene.person_id = andere.person_id and eigene.krankheit_id = andere.krankheit_id
            and eigene.quartale != andere.quartale
    where rsa_fn.anzahl_quartale(eigene.quartale) = 1
),

-- M2Q is met by a diagnosis that recurs in another quarter itself, or by one that is confirmed.
alle as (
    select *, rsa_fn.anzahl_quartale(quartale) >= 2 as zwei_quartale from gueltige
    union all
    select *, true as zwei_quartale from bestaetigt
)

select
    bestand_id,
    person_id,
    dxg_id,
    rsa_fn.quartale_vereinigen(quartale) as quartale,
    bool_or(stationaer) as stationaer,
    bool_or(hauptdiagnose) as hauptdiagnose,
    bool_or(zwei_quartale) as zwei_quartale
from alle
group by all
