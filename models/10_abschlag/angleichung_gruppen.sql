-- VB F.1.a-g, G.1, H.1.a-g, I.1, J.1: the target volume and Angleichungsfaktor of each kind of group. There is no
-- target where the factor is given or fixed at 1.
with summen as (
    select lauf, position, sum(zuschlaege + grundpauschalen) as ist from {{ ref('bescheid_vorlaeufig') }}
    group by all
)

select
    summen.*,
    'angleichungsfaktor_' || summen.position as name,
    case
        when not bescheid.gegeben and not bescheid.faktoren_eins
            then
                bescheid.monate * bescheid.werte['grundpauschale_je_monat'] * if(
                    summen.position = 'krankengeld', bescheid.werte['aufteilungsfaktor_kg'],
                    bescheid.werte['aufteilungsfaktor_zua_laokg']::double
                    * bescheid.werte['zuweisungsanteil_' || summen.position]
                )
    end as soll,
    rsa_fn.bekanntgabe(case
        when bescheid.faktoren_eins then 1 when bescheid.gegeben then rsa_fn.noetig(bescheid.werte, name) else
            rsa_fn.faktor(soll, summen.ist)
    end) as faktor
from summen
inner join {{ ref('bescheidwerte') }} as bescheid on summen.lauf = bescheid.lauf
