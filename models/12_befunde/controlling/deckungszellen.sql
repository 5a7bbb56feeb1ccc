-- VB T.1, Q.4: the persons' accounts, summed by each Merkmal. Under `hmg` a person's whole account counts for each of
-- their HMG.
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_controlling', 'mit_summen']}) }}

with konten as materialized (
    select * from {{ ref('versichertenkonten') }} as konten
    semi join {{ ref('laeufe_controlling') }} as laeufe on konten.lauf_id = laeufe.lauf_id and laeufe.mit_summen
),

eigene as (
    select distinct * from {{ ref('merkmale_eigene') }}
    where rsa_fn.in_scheibe(person_id)
),

namen as (select distinct merkmal from {{ ref('merkmale_eigene') }}),

hmg as (
    select lauf_id, person_id, 'hmg' as merkmal, gruppen.risikogruppe as auspraegung
    from {{ ref('risikomerkmale') }}
    inner join {{ ref('gruppen') }} as gruppen using (gruppe_id)
    where gruppen.art = 'hmg'
),

zeilen as (
    select
        *,
        unnest({{ eingebaute_merkmale() + ['gesamt'] }}) as merkmal,
        unnest([{{ eingebaute_merkmale() | join(', ') }}, 'personen']) as auspraegung
    from konten
    union all by name
    select * from konten cross join namen left join eigene using (person_id, merkmal)
    union all by name
    select * replace ('hmg' as merkmal) from konten left join hmg using (lauf_id, person_id)
)

select
    lauf, kasse_id, merkmal, coalesce(auspraegung, '(ohne)') as auspraegung,
    count_if(versichertentage > 0)::bigint as versicherte,
    sum(versichertentage)::bigint as versichertentage,
    sum(zuweisung) as zuweisung,
    sum(ausgaben) as ausgaben,
    sum(zugangsschaetzung) as zugangsschaetzung
from zeilen
group by all
