-- VB P.0: the single values that the input supplies. Given key figures count only beside given Zuschläge, those of a
-- correction also beside its Jahresausgleich's. Without a Grundpauschale in either table, the forecast gives it.
with laeufe as (select * from {{ ref('laeufe') }}),

kenngroessen as (select * from {{ eingabe('kenngroessen') }}),

werte as (
    select laeufe.lauf, kenngroessen.name, kenngroessen.wert
    from laeufe
    inner join laeufe as quelle on quelle.lauf = if(laeufe.verfahren = 'korrektur', laeufe.grundlage, laeufe.lauf)
    inner join kenngroessen
        on if(
            kenngroessen.name like 'zuweisungsfaktor%' and laeufe.lauf != quelle.lauf,
            laeufe.lauf = kenngroessen.lauf, coalesce(kenngroessen.lauf, quelle.lauf) = quelle.lauf
        )
    where quelle.zuschlaege_gegeben
    union all
    select laeufe.lauf, parameter.name, parameter.wert from laeufe, {{ eingabe('parameter') }} as parameter
)

select lauf, name, min(wert) as wert, min(wert) != max(wert) as widerspruch
from werte
group by all
union all
select laeufe.lauf, 'grundpauschale_je_tag', prognose.grundpauschale_je_tag, false
from laeufe
cross join {{ ref('prognose') }} as prognose
anti join werte on laeufe.lauf = werte.lauf and werte.name = 'grundpauschale_je_tag'
where prognose.grundpauschale_je_tag is not null
