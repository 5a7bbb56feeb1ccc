-- VB S.1, T.6.a: days and insured per Kasse and group, and days per BLG and group (kasse_id null). Records are first
-- summed into cells that share their groups. Only a person who may have several records at one Kasse (`einzeln`) stays
-- apart, to be counted once.
{{ config(materialized='in_scheiben') }}

with zeiten as (
    select
        *,
        if(mehrfach_bei_einer_kasse, person_id, null) as einzeln
    from {{ ref('zeiten') }}
),

nach_alter as (
    select
        lauf_id, kasse_id, blg_id, einzeln, agg_id, keg_id, emg_id, kagg_id,
        sum(versichertentage) as tage,
        count_if(kopf) as koepfe,
        sum(tage_krankengeld) as tage_krankengeld,
        count_if(kopf_krankengeld) as koepfe_krankengeld,
        sum(tage_dmp) as tage_dmp,
        count_if(kopf_dmp) as koepfe_dmp
    from zeiten
    group by lauf_id, kasse_id, blg_id, einzeln, agg_id, keg_id, emg_id, kagg_id
),

nach_kreis as (
    select
        lauf_id, kasse_id, blg_id, einzeln, kreis_id,
        sum(versichertentage) as tage,
        count_if(kopf) as koepfe
    from zeiten
    where not ausland
    group by all
),

zellen as (
    select lauf_id, kasse_id, blg_id, einzeln, unnest([agg_id, keg_id, emg_id, blg_id]) as gruppe_id, tage, koepfe
    from nach_alter
    union all
    select lauf_id, kasse_id, blg_id, einzeln, kagg_id, tage_krankengeld, koepfe_krankengeld
    from nach_alter
    union all
    select lauf_id, kasse_id, blg_id, einzeln, dmp.gruppe_id, tage_dmp, koepfe_dmp
    from nach_alter
    inner join {{ ref('gruppen') }} as dmp on dmp.art = 'dmp'
    union all
    select lauf_id, kasse_id, nach_kreis.blg_id, einzeln, unnest(kreise.rgg_ids), tage, koepfe
    from nach_kreis
    inner join {{ ref('kreise') }} as kreise on nach_kreis.kreis_id = kreise.kreis_id
    union all
    select lauf_id, kasse_id, blg_id, einzeln, hmg.hmg_id, sum(versichertentage), count_if(kopf)
    from zeiten
    inner join {{ ref('hmg') }} as hmg on zeiten.vorjahr_id = hmg.bestand_id and zeiten.person_id = hmg.person_id
    where rsa_fn.in_scheibe(hmg.person_id)
    group by all
),

belegt as (
    select * from zellen
    where gruppe_id is not null and (tage > 0 or koepfe > 0)
)

select
    lauf_id,
    kasse_id,
    gruppe_id,
    sum(tage)::bigint as versichertentage,
    (sum(if(einzeln is null, koepfe, 0)) + count(distinct if(koepfe > 0, einzeln, null)))::bigint as versicherte
from belegt
group by all
union all by name
select lauf_id, blg_id, gruppe_id, sum(tage)::bigint as versichertentage
from belegt
where blg_id is not null
group by all
