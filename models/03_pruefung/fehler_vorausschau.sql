-- VB P, R.5: prices that a forecast cannot use.
with laeufe as (
    select 'zuschlaege' as tabelle, lauf from {{ eingabe('zuschlaege') }}
    union
    select 'kenngroessen', lauf from {{ eingabe('kenngroessen') }}
)

select
    rsa_fn.luecke(tabelle, format(
        'A forecast takes the prices of one Lauf, but {} has rows of {}. Keep those of one.', tabelle,
        string_agg(coalesce(lauf, '(empty)'), ', ' order by lauf)
    )) as fehler
from laeufe, {{ ref('vorausschau_plan') }}
group by tabelle
having count(*) > 1
union all
select rsa_fn.luecke('kenngroessen', 'kenngroessen has neither grundpauschale_je_tag nor grundpauschale_je_monat.')
from {{ ref('vorausschau_preise') }}
where name = 'grundpauschale_je_tag' and wert is null
