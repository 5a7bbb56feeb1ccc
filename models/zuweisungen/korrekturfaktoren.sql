-- VB T.1.b, T.1.d: the factors that bring the sums back to KJ1 after BAS-Korrekturen; 1 without any.
-- One row per Lauf and bereich. The target of T.1.b leaves out the Risikopool (§ 18 Abs. 1 Satz 5 RSAV).
with summen as (
    select lauf, bereich, sum(betrag) as betrag, bool_or(position like 'bas_korrektur%') as korrigiert
    from {{ ref('leistungsausgaben_vorlaeufig') }}
    group by all
)

select
    summen.lauf,
    summen.bereich,
    'zuweisungsfaktor_' || summen.bereich as name,
    bekanntgabe(case
        when gegeben.wert is not null then gegeben.wert
        when not summen.korrigiert then 1
        else if(summen.bereich = 'laokg', gkv.laokg, gkv.krankengeld) / summen.betrag
    end) as faktor
from summen
left join {{ ref('kenngroessen_gkv') }} as gkv on summen.lauf = gkv.lauf
left join {{ ref('gegebene_werte') }} as gegeben
    on summen.lauf = gegeben.lauf and gegeben.name = 'zuweisungsfaktor_' || summen.bereich and gkv.lauf is null
