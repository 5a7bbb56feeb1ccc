-- § 14 Abs. 2 RSAV: the spending that a Kasse reports for a person who is not among its insured of that year.
{{ config(materialized='in_scheiben') }}

with saetze as (
    select bestand_id, person_id, kasse_id from {{ ref('stammsaetze_fusioniert') }}
    where rsa_fn.in_scheibe(person_id)
)

select brutto.lauf_id, brutto.person_id, brutto.kasse_id, sum(brutto.laokg) as laokg, count(*) as zeilen
from {{ ref('ausgaben_brutto') }} as brutto
inner join {{ ref('laeufe_risikopool') }} as laeufe
    on brutto.lauf_id = laeufe.lauf_id and brutto.kasse_id = laeufe.kasse_id and not laeufe.gegeben
anti join saetze
    on
        laeufe.bestand_id = saetze.bestand_id and brutto.person_id = saetze.person_id
        and brutto.kasse_id = saetze.kasse_id
where brutto.laokg != 0 and rsa_fn.in_scheibe(brutto.person_id)
group by all
