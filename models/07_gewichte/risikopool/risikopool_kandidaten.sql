-- § 14 Abs. 2 RSAV: the spending to which the threshold applies, for those above the lowest threshold of any variant.
-- It is a person's spending at one Kasse, without Krankengeld.
{{ config(materialized='in_scheiben') }}

with je_kasse as (
    select lauf_id, person_id, kasse_id, sum(laokg) as laokg
    from {{ ref('ausgaben') }}
    group by all
)

select je_kasse.lauf_id, je_kasse.person_id, laeufe.betriebsnummer, versicherte.ausland, je_kasse.laokg
from je_kasse
inner join {{ ref('laeufe_risikopool') }} as laeufe
    on je_kasse.lauf_id = laeufe.lauf_id and je_kasse.kasse_id = laeufe.kasse_id and not laeufe.gegeben
inner join {{ ref('versicherte') }} as versicherte
    on je_kasse.lauf_id = versicherte.lauf_id and je_kasse.person_id = versicherte.person_id
-- Only for the Kasse's own insured
anti join {{ ref('ausgaben_ohne_versicherung') }} as fremde
    on
        je_kasse.lauf_id = fremde.lauf_id and je_kasse.person_id = fremde.person_id
        and je_kasse.kasse_id = fremde.kasse_id
where
    je_kasse.laokg > (select min(varianten.schwellenwert) from {{ ref('modellvarianten') }} as varianten)
    and rsa_fn.in_scheibe(versicherte.person_id)
