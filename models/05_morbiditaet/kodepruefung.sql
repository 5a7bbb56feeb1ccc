-- FL 1.1-1.3.2.2: what follows from a code and the way it was reported, whoever the person is. `befund` is the first
-- reason why it does not count. Age and sex are checked later, in diagnosen_geprueft.
{{ config(materialized='view') }}

with meldearten as (
    select meldeart, meldeart not in ('gesichert', 'nicht_gesichert') as stationaer
    from unnest(enum_range(null::rsa_fn.meldeart)) as alle (meldeart)
)

select
    bestaende.bestand_id,
    schreibweisen.icd,
    meldearten.meldeart,
    meldearten.stationaer,
    case
        -- § 7 Abs. 1 Satz 2 RSAV
        when meldearten.meldeart = 'anderes_jahr' then 'anderes_jahr'
        -- FL 1.1: only codes that the BfArM admits, under § 301 SGB V in hospital and § 295 SGB V outside
        when icd.kode is null then 'icd_unbekannt'
        when not if(meldearten.stationaer, icd.stationaer_zulaessig, icd.ambulant_zulaessig) then 'kennzeichen'
        -- FL 1.3.2.1 a
        when meldearten.meldeart = 'nicht_gesichert' then 'nicht_gesichert'
        -- FL 1.2: only codes of Anlage 1
        when icd.anlage_1 is null then 'ohne_dxg'
        else 'gueltig'
    end::rsa_fn.befund as befund,
    -- FL 1.3.1
    meldearten.meldeart = 'hauptdiagnose'
    -- FL 1.3.2.2 a: a Nebendiagnose with a star is its equal, if the code is admitted for that.
    or (meldearten.meldeart = 'nebendiagnose' and schreibweisen.stern and icd.stern_zulaessig) as hauptdiagnose,
    icd.muss_maennlich,
    icd.muss_alter_min,
    icd.muss_alter_max,
    icd.anlage_1
from {{ ref('icd_schreibweisen') }} as schreibweisen
cross join meldearten
inner join {{ ref('bestaende') }} as bestaende on bestaende.mit_diagnosen
left join {{ ref('icd_regeln') }} as icd on bestaende.bestand_id = icd.bestand_id and schreibweisen.kode = icd.kode
