-- FL 1.3.2: technique. The reported diagnoses with their person and their fall_id. This runs over billions of rows, so
-- it only looks numbers up. `person_id` is null without a master record in that year.
{{ config(materialized='view') }}

select
    gemeldet.bestand_id,
    gemeldet.betriebsnummer,
    gemeldet.pseudonym,
    if(rsa_fn.im_bestand(gemeldet.bestaende, gemeldet.bestand_id), gemeldet.person_id, null) as person_id,
    gemeldet.icd,
    gemeldet.quartal,
    faelle.meldeart,
    faelle.stationaer,
    faelle.befund,
    faelle.fall_id
from {{ mit_person(ref('diagnosen_gemeldet')) }} as gemeldet
inner join {{ ref('icd_schreibweisen') }} as schreibweisen on gemeldet.icd = schreibweisen.icd
inner join {{ ref('diagnosefaelle') }} as faelle
    on faelle.schluessel = rsa_fn.diagnoseschluessel(
        gemeldet.bestand_id, gemeldet.meldeart, schreibweisen.schreibweise_id, schreibweisen.anzahl
    )
