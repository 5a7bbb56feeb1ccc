-- VB E.1.a, R.1.a: technique. The days of the Vollerhebung in each group, before the Kassenausschluss and in the
-- regression. They are summed first over persons who share their AGG and Kreis, so that no person is repeated for each
-- RGG. An Auslandsversicherter has an AusAGG in place of the AGG, and no RGG (C.3.b).
{{ config(materialized='in_scheiben') }}

with personen as not materialized (
    select * from {{ ref('vollerhebung') }}
    where rsa_fn.in_scheibe(person_id)
),

zellen as (
    select lauf_id, in_regression, ausland, agg_id, kreis_id, sum(versichertentage) as tage from personen
    group by all
),

je_gruppe as (
    select
        zellen.lauf_id,
        zellen.in_regression,
        zellen.ausland,
        unnest([zellen.agg_id] || if(zellen.ausland, [], kreise.rgg_ids)) as gruppe_id,
        zellen.tage
    from zellen
    inner join {{ ref('kreise') }} as kreise on zellen.kreis_id = kreise.kreis_id
    union all
    select lauf_id, in_regression, false, gruppe_id, sum(versichertentage)
    from personen
    inner join {{ ref('gruppenzugehoerigkeit') }} using (lauf_id, person_id)
    group by all
    union all
    select lauf_id, false, false, im_ausland.wlg_id, personen.versichertentage
    from {{ ref('auslandsversicherte') }} as im_ausland
    inner join personen using (lauf_id, person_id)
)

select
    laeufe.lauf,
    if(je_gruppe.ausland, rsa_fn.korrespondierende_ausagg(gruppen.risikogruppe), gruppen.risikogruppe) as risikogruppe,
    sum(je_gruppe.tage)::bigint as tage,
    bool_or(je_gruppe.in_regression) as in_regression
from je_gruppe
inner join {{ ref('laeufe_gewichte') }} as laeufe on je_gruppe.lauf_id = laeufe.lauf_id
inner join {{ ref('modellgruppen') }} as gruppen on je_gruppe.gruppe_id = gruppen.gruppe_id
group by all
