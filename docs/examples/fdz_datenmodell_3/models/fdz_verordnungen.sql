select
    psid as pseudonym,
    {{ datum('vodat') }} as verordnet,
    lpad(pznrez::varchar, 8, '0') as pzn,
    menge::integer as packungen,
    case
        when verordnet is null then 'no VODAT'
        -- § 7 Abs. 1 Satz 2 RSAV
        when year(verordnet) != {{ var('diagnosejahr') }} then 'prescribed in another year'
        when regexp_full_match(pznrez::varchar, '\d{1,8}') is not true then 'PZNREZ is no PZN'
        when packungen is null then 'no MENGE'
    end as verworfen
from {{ source('fdz', 'rez') }}
where {{ var('diagnosejahr') }} in (bjahr::integer, year(verordnet))
