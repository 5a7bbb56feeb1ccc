-- FL 1.3.2: technique. The diagnoses summed up in the one pass over the large input. Those that do not count are only
-- counted: under person 0 if there is no master record, and else under null.
select
    case when person_id is null then 0 when befund = 'gueltig'::rsa_fn.befund then person_id end as person_id,
    fall_id,
    rsa_fn.quartale_sammeln(quartal) as quartale,
    count(*) as zeilen
from {{ ref('diagnosen_nummeriert') }}
group by all
order by 1
