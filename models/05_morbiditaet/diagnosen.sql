-- FL 1.3.2: the diagnoses summed up in one pass over the large input. The rest is only counted: under person 0 without
-- a master record, under null if it counts for nobody.
with gemeldet as (
    select person_id, befund, fall_id, quartal from {{ ref('diagnosen_gemeldet') }}
    where bestand_id > {{ bereinigter_bestand() }}
    union all
    -- § 21 RSAV
    select alle.person_id, alle.befund, alle.fall_id, alle.quartal
    from {{ ref('diagnosen_gemeldet') }} as alle
    anti join {{ eingabe('beanstandete_diagnosen') }} as beanstandet on {{ gleiche_diagnose('alle', 'beanstandet') }}
    where alle.bestand_id = {{ bereinigter_bestand() }}
)

select
    case when person_id is null then 0 when befund = 'gueltig'::rsa_fn.befund then person_id end as person_id,
    fall_id,
    bit_or(rsa_fn.quartal_bit(quartal)) as quartale,
    count(*) as zeilen
from gemeldet
group by all
order by 1
