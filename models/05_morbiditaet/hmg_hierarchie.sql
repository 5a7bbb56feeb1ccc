-- FL 1.4: an HMG is dropped when the same person has one that dominates it, even one that is itself dominated.
{{ config(materialized='view') }}

with gefunden as (
    select distinct bestand_id, person_id, hmg_id from {{ ref('dxg_pruefung') }}
    where zugeordnet and mit_hmg
),

hierarchie as (
    select dominant.gruppe_id as dominant, dominiert.gruppe_id as dominiert
    from {{ ref('hierarchiepaare') }} as paare
    inner join {{ ref('gruppen') }} as dominant on paare.dominant = dominant.risikogruppe
    inner join {{ ref('gruppen') }} as dominiert on paare.dominiert = dominiert.risikogruppe
),

verdraengt as (
    select gefunden.*, hierarchie.dominant as verdraengt_durch
    from gefunden
    inner join hierarchie on gefunden.hmg_id = hierarchie.dominiert
    semi join gefunden as auch
        on
            gefunden.bestand_id = auch.bestand_id
            and gefunden.person_id = auch.person_id
            and hierarchie.dominant = auch.hmg_id
)

select * from gefunden left join verdraengt using (bestand_id, person_id, hmg_id)
