{{ config(materialized='table') }}

with quartale as (select * from {{ ref('fdz_quartale') }}),

zeilen as (
    select 'VERSQ' as tabelle, verworfen as grund, 'left out' as folge from quartale
    union all
    select 'AMBDIAG', verworfen, 'left out' from {{ ref('fdz_ambulant') }}
    union all
    select 'KHDIAG', verworfen, 'left out' from {{ ref('fdz_stationaer') }}
    union all
    select 'REZ', verworfen, 'left out' from {{ ref('fdz_verordnungen') }}
    union all
    select 'VERS', 'no quarter in VERSQ', 'left out' from {{ source('fdz', 'vers') }} as vers
    anti join quartale on vers.bjahr::integer = quartale.bjahr and vers.psid = quartale.pseudonym
    where vers.bjahr::integer - {{ var('diagnosejahr') }} in (0, 1)
    union all
    select 'VERSQDMP', 'no quarter in VERSQ', 'left out' from {{ source('fdz', 'versqdmp') }} as dmp
    anti join {{ source('fdz', 'versq') }} using (psid, vsid, versq)
    where dmp.bjahr::integer - {{ var('diagnosejahr') }} in (0, 1)
    union all
    select 'VERSQ', 'no BNR of up to eight digits', 'booked on the unknown Kasse' from quartale
    where betriebsnummer = {{ unbekannte_kasse() }} and verworfen is null
    union all
    select 'VERSQ', 'several birth years in VERS', 'the earliest is used' from quartale
    where mehrere_geburtsjahre and verworfen is null
    union all
    select 'VERSQ', 'the following year is absent', 'master record assumed' from {{ ref('fdz_sa100') }}
    where angenommen
)

select tabelle, grund, folge, count(*) as anzahl from zeilen
where grund is not null
group by all
