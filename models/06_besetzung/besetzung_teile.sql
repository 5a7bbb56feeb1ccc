-- VB S.1, T.6.a: technique. The sums of gruppenzeiten, slice by slice: days and insured per Kasse and group, and days
-- per BLG and group (kasse_id null). An insured counts once per Kasse and group. Since counting distinct persons is
-- slow, only those who may have several records at one Kasse are kept apart for it (`einzeln`).
{{ config(materialized='in_scheiben') }}

with summen as (
    select
        lauf_id, kasse_id, blg_id, gruppe_id, rgg_des_kreises,
        if(mehrfach_bei_einer_kasse, person_id, null) as einzeln,
        sum(tage)::bigint as tage,
        count_if(kopf)::bigint as koepfe
    from {{ ref('gruppenzeiten') }}
    group by all
),

-- A Kreis turns into its RGG only now, when few rows are left.
zellen as (
    select * exclude (rgg_des_kreises) from summen
    where gruppe_id is not null
    union all by name
    select summen.* exclude (gruppe_id, rgg_des_kreises), unnest(kreise.rgg_ids) as gruppe_id
    from summen
    inner join {{ ref('kreise') }} as kreise on summen.rgg_des_kreises = kreise.kreis_id
)

select
    lauf_id,
    kasse_id,
    gruppe_id,
    sum(tage)::bigint as versichertentage,
    (sum(if(einzeln is null, koepfe, 0)) + count(distinct if(koepfe > 0, einzeln, null)))::bigint as versicherte
from zellen
group by all
union all by name
select lauf_id, blg_id, gruppe_id, sum(tage)::bigint as versichertentage
from zellen
where blg_id is not null
group by all
