-- VB T.1.b, T.1.d, IX: the factors on the Zuweisungen for spending. In the Jahresausgleich they bring the sums back to
-- KJ1 after BAS-Korrekturen, and are 1 without any; the target of T.1.b leaves out the Risikopool (§ 18 Abs. 1 Satz 5
-- RSAV). In its correction they restore its sums.
with summen as (
    select
        laeufe.lauf,
        laeufe.grundlage,
        vorlaeufig.bereich,
        'zuweisungsfaktor_' || vorlaeufig.bereich as name,
        sum(vorlaeufig.betrag) as betrag,
        bool_or(vorlaeufig.position like 'bas_korrektur%') as korrigiert
    from {{ ref('leistungsausgaben_vorlaeufig') }} as vorlaeufig
    inner join {{ ref('laeufe') }} as laeufe on vorlaeufig.lauf = laeufe.lauf
    group by all
),

gegeben as (
    select werte.* from {{ ref('gegebene_werte') }} as werte
    anti join {{ ref('kenngroessen_gkv') }} as gkv on werte.lauf = gkv.lauf
),

jahresausgleich as (
    select
        summen.*,
        coalesce(
            gegeben.wert,
            case
                when not summen.korrigiert then 1
                when summen.bereich = 'laokg' then rsa_fn.faktor(gkv.laokg, summen.betrag)
                else rsa_fn.faktor(gkv.krankengeld, summen.betrag)
            end
        ) as faktor
    from summen
    left join {{ ref('kenngroessen_gkv') }} as gkv on summen.lauf = gkv.lauf
    left join gegeben on summen.lauf = gegeben.lauf and summen.name = gegeben.name
    where summen.grundlage is null
)

select lauf, bereich, name, rsa_fn.bekanntgabe(faktor) as faktor from jahresausgleich
union all
select
    summen.lauf,
    summen.bereich,
    summen.name,
    rsa_fn.bekanntgabe(coalesce(gegeben.wert, rsa_fn.faktor(damals.betrag::double * damals.faktor, summen.betrag)))
from summen
inner join jahresausgleich as damals on summen.grundlage = damals.lauf and summen.bereich = damals.bereich
left join gegeben on summen.lauf = gegeben.lauf and summen.name = gegeben.name
