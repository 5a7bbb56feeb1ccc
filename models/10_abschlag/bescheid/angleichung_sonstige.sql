-- VB F.1.h-i, G.1, H.1.h-i, I.1, J.1: the target volume and Angleichungsfaktor for Verwaltung and for Satzungs- und
-- Ermessensleistungen. There is no target where the factor is given or fixed at 1.
with saetze as (select * from {{ ref('bescheidsaetze_vorlaeufig') }}),

summen as (
    -- F.1.h.ii
    select lauf, 'verwaltung' as position, sum(menge * verwaltung)::double as ist from saetze
    group by all
    union all
    -- F.1.i.ii
    select lauf, 'satzung_ermessen', sum(menge * satzung_ermessen)::double from saetze
    group by all
)

select
    summen.*,
    'angleichungsfaktor_' || summen.position as name,
    case
        when not faktoren_berechnet then null
        -- F.1.h.i
        when summen.position = 'verwaltung'
            then monate * (
                werte['verwaltung_je_monat'] + werte['verwaltung_je_euro']::double * werte['grundpauschale_je_monat']
            )
        -- F.1.i.i
        when summen.position = 'satzung_ermessen' then monate * werte['satzung_ermessen_je_monat']
    end as soll,
    -- F.1.h.iii, F.1.i.iii
    rsa_fn.bescheidfaktor(soll, summen.ist, faktoren_eins, gegeben, werte, name) as faktor
from summen
inner join {{ ref('bescheidwerte') }} as bescheide on summen.lauf = bescheide.lauf
