-- VB R.1.b: the folds of the cross-validation. They are the Ausprägungen of an own Merkmal `falte`. Without one there
-- are five, by the MD5 of the pseudonym, which is the same in every run and version.
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_varianten', 'true']}) }}

with eigene as (
    select auspraegung, (row_number() over (order by auspraegung))::integer as falte
    from {{ ref('auspraegungen') }}
    where merkmal = 'falte'
),

zugeteilt as (
    select merkmale.lauf_id, merkmale.person_id, eigene.falte
    from {{ ref('personenmerkmale') }} as merkmale
    inner join eigene on merkmale.auspraegung = eigene.auspraegung
    where merkmale.merkmal = 'falte' and rsa_fn.in_scheibe(merkmale.person_id)
)

select
    versicherte.lauf_id,
    versicherte.person_id,
    if(
        exists (select 1 from eigene),
        zugeteilt.falte,
        (('0x' || left(md5(personen.pseudonym), 8))::bigint % 5 + 1)::integer
    ) as falte
from {{ ref('versicherte') }} as versicherte
semi join {{ ref('laeufe_varianten') }} as laeufe on versicherte.lauf_id = laeufe.lauf_id and laeufe.vergleicht
inner join {{ ref('personen') }} as personen on versicherte.person_id = personen.person_id
left join zugeteilt on versicherte.lauf_id = zugeteilt.lauf_id and versicherte.person_id = zugeteilt.person_id
where rsa_fn.in_scheibe(versicherte.person_id) and rsa_fn.in_scheibe(personen.person_id)
