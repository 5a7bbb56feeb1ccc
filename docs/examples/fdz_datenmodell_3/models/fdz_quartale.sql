with versq as (
    select * from {{ source('fdz', 'versq') }}
    union all by name
    select null as bnr  -- adds the column where an extract lacks it
    where false
),

personen as (
    select
        bjahr::integer as bjahr,
        psid,
        min(gebjahr::integer) as geburtsjahr,
        count(distinct gebjahr::integer) > 1 as mehrere_geburtsjahre,
        bool_or(vitalstatus::integer = 1) is true as verstorben
    from {{ source('fdz', 'vers') }}
    group by all
),

-- A day in two programmes counts once, so the longest programme stands for the quarter.
dmp as (
    select psid, vsid, versq::integer as versq, max(dmptage::integer) as tage
    from {{ source('fdz', 'versqdmp') }}
    group by all
)

select
    versq.bjahr::integer as bjahr,
    versq.psid as pseudonym,
    versq.versq::integer % 10 as quartal,
    if(regexp_full_match(versq.bnr::varchar, '\d{1,8}'), lpad(versq.bnr::varchar, 8, '0'), {{ unbekannte_kasse() }})
        as betriebsnummer,
    personen.geburtsjahr,
    personen.mehrere_geburtsjahre,
    personen.verstorben,
    versq.geschlecht::integer as geschlecht,
    versq.verstage::integer as versichertentage,
    coalesce(versq.verstageausl::integer, 0) as tage_ausland,
    coalesce(versq.verstagekosterstwahlt::integer, 0) as tage_kostenerstattung,
    least(coalesce(dmp.tage, 0), versichertentage) as tage_dmp,
    case
        when personen.geburtsjahr is null then 'no birth year in VERS'
        when versichertentage is null then 'no VERSTAGE'
    end as verworfen
from versq
left join personen on versq.bjahr::integer = personen.bjahr and versq.psid = personen.psid
left join dmp on versq.psid = dmp.psid and versq.vsid = dmp.vsid and versq.versq::integer = dmp.versq
where versq.bjahr::integer - {{ var('diagnosejahr') }} in (0, 1)
