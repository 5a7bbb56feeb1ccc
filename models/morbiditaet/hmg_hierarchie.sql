-- FL 1.4: an HMG is dropped when the same person has one that dominates it, even one that is itself dominated.
-- One row per prior year, person who may have HMG (FL 1.6, 1.8) and HMG found.
{{ config(materialized='view') }}

with je_person as (
    select bestand_id, person_id, list_distinct(list(hmg_id)) as hmg_ids
    from {{ ref('dxg_pruefung') }}
    where zugeordnet and mit_hmg
    group by all
),

gefunden as (select *, unnest(hmg_ids) as hmg_id from je_person),

dominanten as (
    select
        dominiert.gruppe_id as hmg_id,
        list(dominant.gruppe_id) as hmg_ids
    from {{ ref('hierarchiepaare') }} as hierarchie
    inner join {{ ref('gruppen') }} as dominant on hierarchie.dominant = dominant.risikogruppe
    inner join {{ ref('gruppen') }} as dominiert on hierarchie.dominiert = dominiert.risikogruppe
    group by all
)

select
    gefunden.bestand_id,
    gefunden.person_id,
    gefunden.hmg_id,
    list_has_any(gefunden.hmg_ids, dominanten.hmg_ids) is true as verdraengt,
    list_intersect(gefunden.hmg_ids, dominanten.hmg_ids) as verdraengt_durch
from gefunden
left join dominanten on gefunden.hmg_id = dominanten.hmg_id
