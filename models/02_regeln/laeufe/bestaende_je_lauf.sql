-- VB X: the deliveries of master data that each Lauf reads. The diagnoses and prescriptions of a prior year are those
-- of the same Berichtsjahr and Meldung.
with laeufe as (
    select * from {{ ref('laeufe') }}
    where not besetzung_gegeben
)

select
    lauf, lauf_id, bestand_id, satzart, berichtsjahr, meldung, zeitraum,
    false as ist_vorjahr,
    false as mit_diagnosen
from laeufe
union all
select
    lauf, lauf_id, vorjahr_id, vorjahr_satzart, (berichtsjahr - 1)::smallint, vorjahr_meldung, 'GJ', true, gruppierung
from laeufe
where vorjahr_meldung is not null
