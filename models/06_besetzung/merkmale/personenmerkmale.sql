-- § 8 Abs. 4 RSAV: the Merkmale of each insured person, built-in and own ones alike.
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_varianten', 'true']}) }}

with versicherte as (
    select lauf_id, person_id from {{ ref('versicherte') }} semi join {{ ref('laeufe_varianten') }} using (lauf_id)
    where rsa_fn.in_scheibe(person_id)
),

eigene as (
    select distinct * from {{ ref('merkmale_eigene') }}
    where rsa_fn.in_scheibe(person_id)
),

eingebaute as (
    select
        lauf_id,
        person_id,
        unnest({{ eingebaute_merkmale() }}) as merkmal,
        unnest([{{ eingebaute_merkmale() | join(', ') }}]) as auspraegung
    from {{ ref('merkmale_eingebaut') }}
    semi join {{ ref('laeufe_varianten') }} using (lauf_id)
)

select * from eingebaute
where auspraegung is not null
union all by name
select * from versicherte inner join eigene using (person_id)
