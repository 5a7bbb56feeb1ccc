-- VB F.1.h-i, G.1, H.1.h-i, I.1, J.1: the target volume and Angleichungsfaktor for Verwaltung and for Satzungs- und
-- Ermessensleistungen. There is no target where the factor is given or fixed at 1.
with summen as (
    select
        lauf,
        unnest(['verwaltung', 'satzung_ermessen']) as position,
        unnest([sum(menge * verwaltung)::double, sum(menge * satzung_ermessen)::double]) as ist
    from {{ ref('bescheidsaetze_vorlaeufig') }}
    group by lauf
)

select
    summen.*,
    'angleichungsfaktor_' || summen.position as name,
    case
        when not bescheid.gegeben and not bescheid.faktoren_eins
            then bescheid.monate * (
                bescheid.werte[summen.position || '_je_monat']
                + if(
                    summen.position = 'verwaltung',
                    bescheid.werte['verwaltung_je_euro']::double * bescheid.werte['grundpauschale_je_monat'],
                    0
                )
            )
    end as soll,
    rsa_fn.bekanntgabe(case
        when bescheid.faktoren_eins then 1 when bescheid.gegeben then rsa_fn.noetig(bescheid.werte, name) else
            rsa_fn.faktor(soll, summen.ist)
    end) as faktor
from summen
inner join {{ ref('bescheidwerte') }} as bescheid on summen.lauf = bescheid.lauf
