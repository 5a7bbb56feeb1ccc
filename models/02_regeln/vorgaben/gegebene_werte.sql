-- VB A.3, P.0, § 18 Abs. 5 Satz 2 RSAV: the single values that the input supplies. Given key figures count only beside
-- given Zuschläge. A correction takes those of its Jahresausgleich, unless they are given for itself (`korrigiert`).
-- Without a Grundpauschale in either table, the forecast gives it.
with laeufe as (
    select * from {{ ref('laeufe') }}
    where verfahren != 'vorausschau'
),

kenngroessen as (select * from {{ eingabe('kenngroessen') }}),

mit_zuschlaegen as (
    select laeufe.lauf, quelle.lauf as quelle, quelle.zuschlaege_gegeben
    from laeufe
    inner join laeufe as quelle on quelle.lauf = if(laeufe.verfahren = 'korrektur', laeufe.grundlage, laeufe.lauf)
    where
        quelle.zuschlaege_gegeben or (
            laeufe.verfahren = 'korrektur'
            and laeufe.lauf in (select zuschlaege.lauf from {{ eingabe('zuschlaege') }} as zuschlaege)
        )
),

korrigierte as (
    select lauf, kenngroessen.name, kenngroessen.wert
    from mit_zuschlaegen
    inner join kenngroessen using (lauf)
    where lauf != mit_zuschlaegen.quelle
),

uebrige as (
    select mit_zuschlaegen.lauf, kenngroessen.name, kenngroessen.wert
    from mit_zuschlaegen
    inner join kenngroessen on coalesce(kenngroessen.lauf, mit_zuschlaegen.quelle) = mit_zuschlaegen.quelle
    -- IX: a correction has factors of its own.
    where
        mit_zuschlaegen.zuschlaege_gegeben
        and (mit_zuschlaegen.lauf = mit_zuschlaegen.quelle or kenngroessen.name not like 'zuweisungsfaktor%')
    union all
    select laeufe.lauf, parameter.name, parameter.wert from laeufe, {{ eingabe('parameter') }} as parameter
    union all
    select laeufe.lauf, 'einnahmen_gesundheitsfonds', einnahmen.betrag from laeufe, {{ ref('einnahmen') }} as einnahmen
    where einnahmen.betrag is not null
),

werte as (
    select *, true as korrigiert from korrigierte
    union all
    select *, false as korrigiert from uebrige anti join korrigierte using (lauf, name)
)

select lauf, name, min(wert) as wert, min(wert) != max(wert) as widerspruch, bool_or(korrigiert) as korrigiert
from werte
group by all
union all
select laeufe.lauf, 'grundpauschale_je_tag', prognose.grundpauschale_je_tag, false, false
from laeufe
cross join {{ ref('prognose') }} as prognose
anti join werte on laeufe.lauf = werte.lauf and werte.name = 'grundpauschale_je_tag'
where prognose.grundpauschale_je_tag is not null
union all
-- A forecast leaves out the positions whose rate is lacking, so any rate will do for them.
select
    lauf, name, rsa_fn.bekanntgabe(rsa_fn.produkt(coalesce(wert, 0), if(mit_preisen, preisniveau, 1), 1)), false, false
from {{ ref('vorausschau_laeufe') }}, {{ ref('vorausschau_preise') }}
where wert is not null or name not like 'zuweisungsfaktor%'
