-- KHFA has a row per department. The case ends when the last one discharges.
with faelle as (
    select
        bjahr::integer as bjahr, fallidkh, {{ 'vsid,' if var('fall_mit_vsid') }}
        max({{ datum('entlassdat') }}) as entlassung
    from {{ source('fdz', 'khfa') }}
    group by all
),

khdiag as (select * replace (bjahr::integer as bjahr) from {{ source('fdz', 'khdiag') }}),

-- A secondary code is a Nebendiagnose. With a star, FL 1.3.2.2 a puts it on a par with a Hauptdiagnose.
diagnosen as (
    select *, concat(icdkh_code, icdkh_zusatz) as icd, if(diagart = 'H', 1, 2) as art from khdiag
    union all
    select *, concat(sekicd_code, sekicd_zusatz) as icd, 2 as art from khdiag
    where sekicd_code != ''
)

select
    diagnosen.psid as pseudonym,
    month(faelle.entlassung) as monat,
    diagnosen.icd,
    diagnosen.art,
    case  -- § 7 Abs. 1 Satz 1 Nr. 5, Satz 2 RSAV
        when diagnosen.diagart = 'A' then 'Aufnahmediagnose'
        when coalesce(diagnosen.diagart, '') not in ('H', 'N') then 'unknown DIAGART'
        when faelle.entlassung is null then 'no discharge date in KHFA'
        when year(faelle.entlassung) != {{ var('diagnosejahr') }} then 'discharged in another year'
    end as verworfen
from diagnosen
left join faelle using (bjahr, {{ 'vsid, ' if var('fall_mit_vsid') }}fallidkh)
where {{ var('diagnosejahr') }} in (bjahr, year(faelle.entlassung))
