-- VB C.1, C.2, Q.1, Q.2, R.1.a, R.1.b.i, FL 2.2.1, 2.4.1: the insured with a spending row and at least one day, and
-- their spending over all Kassen.
{{ config(materialized='in_scheiben') }}

with je_person as (
    select lauf_id, person_id, sum(laokg)::decimal(18, 8) as laokg, sum(krankengeld)::decimal(18, 4) as krankengeld
    from {{ ref('ausgaben') }}
    group by all
),

falten as (
    select * from {{ ref('falten') }}
    where rsa_fn.in_scheibe(person_id)
)

select
    versicherte.lauf_id,
    versicherte.person_id,
    versicherte.agg_id,
    -- § 27 Abs. 4 RSAV: among averages a KEMG takes the place of the KAGG, as it does in `zeiten`.
    if(laeufe.krankengeld_regression, versicherte.kagg_id, coalesce(versicherte.kemg_id, versicherte.kagg_id))
        as kagg_id,
    versicherte.kreis_id,
    versicherte.versichertentage,
    versicherte.tage_krankengeld,
    versicherte.ausland,
    versicherte.verstorben,
    -- C.2.a, D.1.a, Q.2.a, R.1.a: after the Kassenausschluss, and without Auslandsversicherte
    laeufe.regression and not versicherte.ausschluss_laokg and not versicherte.ausland as in_regression,
    -- C.2.b, Q.2.b
    not versicherte.ausschluss_kg as in_krankengeld,
    -- R.1.b.i, R.1.b.ii: less the Risikopool amount, which here rests on the spending at all Kassen
    case
        when laeufe.abzueglich_risikopool and je_person.laokg > regel.risikopool_schwellenwert
            then rsa_fn.risikopoolbetrag(je_person.laokg, regel.risikopool_schwellenwert, regel.risikopool_quote)
        else 0
    end as risikopool,
    (je_person.laokg - risikopool)::decimal(18, 8) as laokg,
    falten.falte,
    je_person.krankengeld
from {{ ref('versicherte') }} as versicherte
inner join {{ ref('laeufe_gewichte') }} as laeufe on versicherte.lauf_id = laeufe.lauf_id and laeufe.vollerhebung
inner join je_person on versicherte.lauf_id = je_person.lauf_id and versicherte.person_id = je_person.person_id
cross join {{ ref('regel') }} as regel
left join falten on versicherte.lauf_id = falten.lauf_id and versicherte.person_id = falten.person_id
where versicherte.versichertentage > 0 and rsa_fn.in_scheibe(versicherte.person_id)
