-- VB Q.1, S.1: the deliveries of master data that the run reads. One row per delivery and Fusionsstand.
-- The diagnoses and prescriptions of a prior year are those of the same Berichtsjahr and Meldung.
with laeufe as (select * from {{ ref('laeufe') }} where gruppierung),

bestaende as (
    select bestand_id, lauf, satzart, berichtsjahr, meldung, false as ist_vorjahr
    from laeufe
    union all
    select vorjahr_id, lauf, satzart, (berichtsjahr - 1)::smallint, vorjahr_meldung, true
    from laeufe
)

-- The thresholds for persons ride along as whole numbers, which saves a join and a cast per person.
select
    bestaende.*,
    lieferung(bestaende.berichtsjahr, bestaende.meldung) as lieferung,
    kalendertage(bestaende.berichtsjahr) as kalendertage,
    ceil(regel.ausland_mindesttage)::integer as ausland_mindesttage,
    ceil(regel.keg_mindesttage)::integer as keg_mindesttage,
    ceil(regel.m2q_mindesttage)::integer as m2q_mindesttage,
    ceil(regel.kind_unter)::smallint as kind_unter
from bestaende, {{ ref('regel') }} as regel
