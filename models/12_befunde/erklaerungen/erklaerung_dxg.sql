-- FL 1.3, 1.4: the criteria of each DxG for which a person has a valid diagnosis, and what the hierarchy does to its
-- HMG. It has all columns of `dxg_pruefung`.
{{ config(materialized='view', tags='bewertung') }}

with hierarchie as (
    select
        hierarchie.bestand_id, hierarchie.person_id, hierarchie.hmg_id,
        coalesce(list(gruppen.risikogruppe order by gruppen.risikogruppe) filter (gruppen.gruppe_id is not null), [])
            as verdraengt_durch
    from {{ ref('hmg_hierarchie') }} as hierarchie
    left join {{ ref('gruppen') }} as gruppen on hierarchie.verdraengt_durch = gruppen.gruppe_id
    group by all
)

select
    laeufe.lauf,
    personen.pseudonym,
    pruefung.bestand_id as vorjahr_id,
    pruefung.*,
    rsa_fn.quartalsliste(pruefung.quartale) as diagnostiziert_in,
    rsa_fn.quartalsliste(pruefung.verordnungsquartale) as verordnet_in,
    if(pruefung.zugeordnet, hierarchie.verdraengt_durch, null) as verdraengt_durch
from {{ ref('dxg_pruefung') }} as pruefung
inner join {{ ref('personen') }} as personen on pruefung.person_id = personen.person_id
inner join {{ ref('laeufe') }} as laeufe on pruefung.bestand_id = laeufe.vorjahr_id and laeufe.gruppierung
left join hierarchie
    on
        pruefung.bestand_id = hierarchie.bestand_id and pruefung.person_id = hierarchie.person_id
        and pruefung.hmg_id = hierarchie.hmg_id
where rsa_fn.in_scheibe(personen.person_id)
