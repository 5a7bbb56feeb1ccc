with faelle as (
    select distinct
        bjahr::integer as bjahr, fallidamb, {{ 'vsid,' if var('fall_mit_vsid') }}
        abrq::integer as abrq
    from {{ source('fdz', 'ambfall') }}
),

diagnosen as (select * replace (bjahr::integer as bjahr) from {{ source('fdz', 'ambdiag') }})

select
    diagnosen.psid as pseudonym,
    faelle.abrq % 10 as quartal,
    concat(diagnosen.icdamb_code, diagnosen.icdamb_zusatz) as icd,
    if(diagnosen.diagsich in ('A', 'G', 'V', 'Z'), diagnosen.diagsich, null) as qualifizierung,
    case
        when faelle.abrq is null then 'no case with a quarter in AMBFALL'
        when faelle.abrq // 10 != {{ var('diagnosejahr') }} then 'treated in another year'
    end as verworfen
from diagnosen
left join faelle using (bjahr, {{ 'vsid, ' if var('fall_mit_vsid') }}fallidamb)
where {{ var('diagnosejahr') }} in (bjahr, faelle.abrq // 10)
