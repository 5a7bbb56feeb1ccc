-- VB Q.1, S.1: the deliveries of master data that the run reads. One row per delivery and Fusionsstand.
-- The diagnoses and prescriptions of a prior year are those of the same Berichtsjahr and Meldung.
with laeufe as (select * from {{ ref('laeufe') }} where gruppierung)

select bestand_id, lauf, satzart, berichtsjahr, meldung, false as ist_vorjahr
from laeufe
union all
select
    vorjahr_id as bestand_id,
    lauf,
    satzart,
    (berichtsjahr - 1)::smallint as berichtsjahr,
    vorjahr_meldung as meldung,
    true as ist_vorjahr
from laeufe
