-- VB E.1.a: technique. The days of the Vollerhebung before the Kassenausschluss, summed first over persons who share
-- their AGG, KEG and Kreis, so that no person is repeated for each RGG. An Auslandsversicherter has an AusAGG in place
-- of the AGG, and no RGG (C.3.b).
{{ config(materialized='in_scheiben') }}

with personen as (
    select laeufe.lauf, personen.*
    from {{ ref('laeufe_gewichte') }} as laeufe
    inner join {{ ref('vollerhebung') }} as personen on laeufe.lauf_id = personen.lauf_id
    where laeufe.mit_zuweisungsanteilen and rsa_fn.in_scheibe(personen.person_id)
),

zellen as (
    select lauf, ausland, agg_id, keg_id, kreis_id, sum(versichertentage) as tage from personen
    group by all
),

je_gruppe as (
    select
        zellen.lauf,
        zellen.ausland,
        unnest([zellen.agg_id, zellen.keg_id] || if(zellen.ausland, [], kreise.rgg_ids)) as gruppe_id,
        zellen.tage
    from zellen
    inner join {{ ref('kreise') }} as kreise on zellen.kreis_id = kreise.kreis_id
    union all
    select personen.lauf, false, hmg.hmg_id, personen.versichertentage
    from {{ ref('hmg') }} as hmg
    inner join personen on hmg.bestand_id = personen.vorjahr_id and hmg.person_id = personen.person_id
    where rsa_fn.in_scheibe(hmg.person_id)
    union all
    select personen.lauf, false, im_ausland.wlg_id, personen.versichertentage
    from {{ ref('auslandsversicherte') }} as im_ausland
    inner join personen on im_ausland.lauf_id = personen.lauf_id and im_ausland.person_id = personen.person_id
)

select
    je_gruppe.lauf,
    if(je_gruppe.ausland, rsa_fn.korrespondierende_ausagg(gruppen.risikogruppe), gruppen.risikogruppe) as risikogruppe,
    sum(je_gruppe.tage)::bigint as tage
from je_gruppe
inner join {{ ref('gruppen') }} as gruppen on je_gruppe.gruppe_id = gruppen.gruppe_id
group by all
