-- VB R.1.a, R.4.a: the law's Risikomerkmale that a person has beside the AGG and the RGG. Someone who has left since
-- the prior year still has the rows of their HMG.
{{ config(materialized='view') }}

with versicherte as not materialized (
    select * from {{ ref('versicherte') }}
    where rsa_fn.in_scheibe(person_id)
)

-- FL 1.4
select laeufe.lauf_id, hmg.person_id, hmg.hmg_id as gruppe_id
from {{ ref('hmg') }} as hmg
inner join {{ ref('laeufe_versicherte') }} as laeufe on hmg.bestand_id = laeufe.vorjahr_id
where rsa_fn.in_scheibe(hmg.person_id)
union all
-- FL 1.6
select lauf_id, person_id, keg_id from versicherte
where keg_id is not null
union all
-- § 27 Abs. 1 Nr. 1 RSAV
select lauf_id, person_id, emg_id from versicherte
where emg_id is not null
