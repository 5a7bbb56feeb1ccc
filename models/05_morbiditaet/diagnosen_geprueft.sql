-- FL 1.1, 1.3.2.1 b: whether a diagnosis counts for this person, and if not, the first reason why. Limits are
-- inclusive, and a limit that is null rejects nobody.
{{ config(materialized='view') }}

with vorjahr as (
    select * from {{ ref('vorjahr') }}
    where rsa_fn.in_scheibe(person_id)
),

diagnosen as not materialized (
    select diagnosen.person_id, diagnosen.quartale, diagnosen.zeilen, fall.*
    from {{ ref('diagnosen') }} as diagnosen
    inner join {{ ref('fall_dxg') }} as fall on diagnosen.fall_id = fall.fall_id
    where rsa_fn.in_scheibe(diagnosen.person_id)
)

-- Most codes have no limit, and count for anyone.
select *, 'gueltig'::rsa_fn.befund as befund from diagnosen
where not beschraenkt
union all
select
    diagnosen.*,
    case
        -- FL 1.1: the BfArM's "Muss-Fehler" in sex and age
        when vorjahr.maennlich != diagnosen.muss_maennlich then 'muss_fehler_geschlecht'::rsa_fn.befund
        when vorjahr.lebensalter < diagnosen.muss_alter_min or vorjahr.lebensalter > diagnosen.muss_alter_max
            then 'muss_fehler_alter'::rsa_fn.befund
        -- FL 1.1: the sex and the age limits of Anlage 1
        when
            vorjahr.maennlich != diagnosen.anlage_maennlich
            or vorjahr.lebensalter < diagnosen.anlage_alter_min or vorjahr.lebensalter > diagnosen.anlage_alter_max
            then 'grenze_anlage_1'::rsa_fn.befund
        -- FL 1.3.2.1 b
        when diagnosen.nur_stationaer then 'nur_stationaer'::rsa_fn.befund
        else 'gueltig'::rsa_fn.befund
    end as befund
from diagnosen
inner join vorjahr on diagnosen.bestand_id = vorjahr.bestand_id and diagnosen.person_id = vorjahr.person_id
where diagnosen.beschraenkt
