-- VB F.1.a-g, G.1, H.1.a-g, I.1, J.1: the target volume and Angleichungsfaktor of each kind of group. There is no
-- target where the factor is given or fixed at 1.
-- F.1.b.ii-g.ii; for the AGG and AusAGG with their Grundpauschalen (F.1.b.iii, F.1.e.iii)
with summen as (
    select lauf, position, sum(betrag) as ist from {{ ref('bescheidposten_vorlaeufig') }}
    where position != 'grundpauschale'
    group by all
),

-- F.1.a
bescheide as (select *, monate * werte['grundpauschale_je_monat'] as zielvolumen from {{ ref('bescheidwerte') }})

select
    summen.*,
    'angleichungsfaktor_' || summen.position as name,
    case
        when not faktoren_berechnet then null
        -- F.1.g.i
        when summen.position = 'krankengeld' then zielvolumen * werte['aufteilungsfaktor_kg']
        -- F.1.b.i-f.i
        else zielvolumen * (werte['aufteilungsfaktor_zua_laokg']::double * werte['zuweisungsanteil_' || position])
    end as soll,
    -- F.1.b.iii-g.iii
    rsa_fn.bescheidfaktor(soll, summen.ist, faktoren_eins, gegeben, werte, name) as faktor
from summen
inner join bescheide on summen.lauf = bescheide.lauf
