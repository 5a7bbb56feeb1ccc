-- VB R.1.b: each variant's prediction over the spending that it explains, by every Merkmal.
with summen as (
    select lauf, variante, stichprobe, merkmal, auspraegung, versicherte, versichertentage, ausgaben, vorhersage
    from {{ ref('varianten_summen') }}
    where kasse_id is null
),

merkmale as (
    select unnest({{ eingebaute_merkmale() }}) as merkmal
    union
    select merkmal from {{ ref('auspraegungen') }}
),

-- Those without an Ausprägung are all persons less those with one.
teile as (
    select summen.* replace (merkmale.merkmal as merkmal), 1 as vorzeichen from summen, merkmale
    where summen.merkmal is null
    union all
    select *, -1 from summen
    where merkmal is not null
),

zellen as (
    select * from summen
    where merkmal is not null
    union all
    select
        lauf, variante, stichprobe, merkmal, '(ohne)',
        sum(vorzeichen * versicherte), sum(vorzeichen * versichertentage),
        sum(vorzeichen * ausgaben), sum(vorzeichen * vorhersage)
    from teile
    group by all
)

select
    lauf,
    variante,
    stichprobe,
    merkmal,
    auspraegung,
    versichertentage::bigint as versichertentage,
    rsa_fn.bekanntgabe(zellen.vorhersage / nullif(zellen.ausgaben, 0)) as deckungsquote,
    versicherte::bigint as versicherte,
    rsa_fn.auf_cent(zellen.ausgaben) as ausgaben,
    rsa_fn.auf_cent(zellen.vorhersage) as deckung
from zellen
where zellen.versicherte > 0
