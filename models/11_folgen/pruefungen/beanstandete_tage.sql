-- § 21 Abs. 2 Satz 1 Nr. 1, 3 RSAV: the days that a Kasse's contested reports added to a group, or took from one that
-- they displaced. The ordinary models group these persons once more without those reports (see bestaende).
{{ config(materialized='in_scheiben') }}

with betroffene as materialized (
    select beanstandet.*, personen.person_id
    from {{ ref('beanstandete_versicherte') }} as beanstandet
    inner join {{ ref('personen') }} as personen using (pseudonym)
    where rsa_fn.in_scheibe(personen.person_id)
),

-- The days at this Kasse as reported, less those without the contested reports
zuviel as (
    select
        betroffene.lauf, betroffene.betriebsnummer, zeiten.gruppe_id, zeiten.rgg_des_kreises,
        sum(if(zeiten.lauf_id = betroffene.lauf_id, zeiten.tage, -zeiten.tage)) as tage
    from {{ ref('gruppenzeiten') }} as zeiten
    inner join betroffene on zeiten.person_id = betroffene.person_id and zeiten.kasse_id = betroffene.kasse_id
    where zeiten.lauf_id in (betroffene.lauf_id, {{ bereinigter_lauf() }})
    group by all
)

select
    zuviel.lauf, zuviel.betriebsnummer, unnest(coalesce(kreise.rgg_ids, [zuviel.gruppe_id])) as gruppe_id,
    zuviel.tage::bigint as tage
from zuviel
left join {{ ref('kreise') }} as kreise on zuviel.rgg_des_kreises = kreise.kreis_id
