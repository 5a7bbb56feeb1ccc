-- FL 1.3.2: the diagnoses summed up in one pass over the large input. One row per person and fall_id, ordered for
-- slicing. The rest is only counted: under person 0 without a master record, under null if it counts for nobody.
select
    case when person_id is null then 0 when befund = 'gueltig'::befund then person_id end as person_id,
    fall_id,
    bit_or(quartal_bit(quartal)) as quartale,
    count(*) as zeilen
from {{ ref('diagnosen_gemeldet') }}
group by all
order by 1
