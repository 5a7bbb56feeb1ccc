-- VB C.4.c, Q.4: spending without Krankengeld, net of refunds, to 8 decimals. The six formulas of C.4.c are summed,
-- with their three common factors outside the bracket.
{{ config(materialized='view') }}

select
    brutto.lauf_id,
    brutto.person_id,
    brutto.kasse_id,
    coalesce(
        (
            -- HLB 2, 5 and 7
            brutto.laokg - brutto.hlb1 - brutto.hlb3 - brutto.hlb4
            -- HLB 1 and 4
            + (brutto.hlb1 + brutto.hlb4 * faktoren.krf) * faktoren.fiva
            -- HLB 3
            + brutto.hlb3 * faktoren.airf
        ) * faktoren.frvz * faktoren.fivkur * faktoren.eflaokg,
        -- § 14 Abs. 3 Satz 2 RSAV: a Kasse that spent nothing in the Jahresausgleich has the factors 1.
        if(brutto.faktoren_id != brutto.lauf_id, brutto.laokg, null)
    )::decimal(18, 8) as laokg,
    brutto.krankengeld
from {{ ref('ausgaben_brutto') }} as brutto
left join {{ ref('ausgaben_der_vorgaenger') }} as vorgaenger using (lauf_id, person_id, faktoren_kasse_id)
left join {{ ref('erstattungsfaktoren') }} as faktoren
    on
        brutto.faktoren_id = faktoren.lauf_id
        and coalesce(vorgaenger.kasse_id, brutto.faktoren_kasse_id) = faktoren.kasse_id
where rsa_fn.in_scheibe(brutto.person_id)
