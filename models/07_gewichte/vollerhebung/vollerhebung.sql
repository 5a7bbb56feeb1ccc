-- VB C.1, C.2, Q.1, Q.2, R.1.a, R.1.b.i, FL 2.2.1, 2.4.1: the insured with a spending row and at least one day, and
-- their spending over all Kassen.
{{ config(materialized='in_scheiben') }}

with je_person as (
    select lauf_id, person_id, sum(laokg)::decimal(18, 8) as laokg, sum(krankengeld)::decimal(18, 4) as krankengeld
    from {{ ref('ausgaben') }}
    group by all
)

select
    versicherte.lauf_id,
    versicherte.vorjahr_id,
    versicherte.person_id,
    versicherte.agg_id,
    versicherte.keg_id,
    versicherte.kagg_id,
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
            then je_person.laokg - (
                (je_person.laokg::decimal(28, 8) - regel.risikopool_schwellenwert) * regel.risikopool_quote
            )::decimal(18, 8)
        else je_person.laokg
    end as laokg,
    je_person.krankengeld
from {{ ref('versicherte') }} as versicherte
inner join {{ ref('laeufe_gewichte') }} as laeufe on versicherte.lauf_id = laeufe.lauf_id and laeufe.vollerhebung
inner join je_person on versicherte.lauf_id = je_person.lauf_id and versicherte.person_id = je_person.person_id
cross join {{ ref('regel') }} as regel
where versicherte.versichertentage > 0 and rsa_fn.in_scheibe(versicherte.person_id)
