-- VB T.1-T.6: the sum of each position's items, rounded to cents.
{{ config(materialized='view') }}

select lauf, betriebsnummer, position, rsa_fn.auf_cent(betrag) as betrag from {{ ref('leistungsausgaben') }}
union all
select lauf, betriebsnummer, position, rsa_fn.auf_cent(sum(betrag)) from {{ ref('sonstige_posten') }}
group by all
