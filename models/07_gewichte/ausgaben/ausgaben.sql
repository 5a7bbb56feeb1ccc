-- VB C.4.c, Q.4: spending without Krankengeld, net of refunds, to 8 decimals.
{{ config(materialized='view') }}

select
    brutto.lauf_id,
    brutto.person_id,
    brutto.kasse_id,
    (
        (
            brutto.laokg - brutto.hlb1 - brutto.hlb3 - brutto.hlb4
            + (brutto.hlb1 + brutto.hlb4 * faktoren.krf) * faktoren.fiva + brutto.hlb3 * faktoren.airf
        ) * faktoren.frvz * faktoren.fivkur * faktoren.eflaokg
    )::decimal(18, 8) as laokg,
    brutto.krankengeld
from {{ ref('ausgaben_brutto') }} as brutto
left join {{ ref('erstattungsfaktoren') }} as faktoren
    on brutto.lauf_id = faktoren.lauf_id and brutto.kasse_id = faktoren.kasse_id
where rsa_fn.in_scheibe(brutto.person_id)
