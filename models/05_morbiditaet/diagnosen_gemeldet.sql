-- FL 1.3.2: the outpatient and inpatient diagnoses with their person and their fall_id. This runs over billions of
-- rows, so it only looks numbers up.
{{ config(materialized='view') }}

with gemeldet as (
    select
        rsa_fn.lieferung(berichtsjahr, meldung) as lieferung, betriebsnummer, pseudonym, icd, quartal,
        (qualifizierung != 'G')::integer as meldeart_id
    from {{ eingabe('sa600') }}
    union all
    select
        rsa_fn.lieferung(berichtsjahr, meldung) as lieferung, betriebsnummer, pseudonym, icd,
        rsa_fn.quartal_des_monats(entlassungsmonat) as quartal,
        if(entlassungsmonat // 100 = berichtsjahr, 1 + art, 4) as meldeart_id
    from {{ eingabe('sa500') }}
)

select
    bestaende.bestand_id,
    gemeldet.betriebsnummer,
    gemeldet.pseudonym,
    if(rsa_fn.im_bestand(personen.bestaende, bestaende.bestand_id), personen.person_id, null) as person_id,
    gemeldet.icd,
    gemeldet.quartal,
    faelle.meldeart,
    faelle.stationaer,
    faelle.befund,
    faelle.fall_id
from gemeldet
inner join {{ ref('icd_schreibweisen') }} as schreibweisen on gemeldet.icd = schreibweisen.icd
inner join {{ ref('bestaende') }} as bestaende on gemeldet.lieferung = bestaende.lieferung and bestaende.mit_diagnosen
inner join {{ ref('diagnosefaelle') }} as faelle
    on
        (bestaende.bestand_id::integer * 5 + gemeldet.meldeart_id) * schreibweisen.anzahl
        + schreibweisen.schreibweise_id
        = faelle.schluessel
left join {{ ref('personen') }} as personen on gemeldet.pseudonym = personen.pseudonym
