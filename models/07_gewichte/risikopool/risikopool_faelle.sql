-- § 268 Abs. 1 SGB V, § 14 Abs. 2 RSAV: the pool's share of spending above the threshold.
{{ config(materialized='in_scheiben') }}

-- § 14 Abs. 2 RSAV: the threshold applies to a person's spending at one Kasse, without Krankengeld.
with je_kasse as (
    select lauf_id, person_id, kasse_id, sum(laokg) as laokg
    from {{ ref('ausgaben') }}
    group by all
)

select
    je_kasse.*,
    versicherte.ausland,
    -- § 268 Abs. 1 Satz 2 SGB V
    ((je_kasse.laokg - regel.risikopool_schwellenwert) * regel.risikopool_quote)::decimal(28, 8) as betrag
from je_kasse
cross join {{ ref('regel') }} as regel
inner join {{ ref('laeufe_risikopool') }} as laeufe
    on je_kasse.lauf_id = laeufe.lauf_id and laeufe.betraege_aus = 'ausgaben'
inner join {{ ref('versicherte') }} as versicherte
    on je_kasse.lauf_id = versicherte.lauf_id and je_kasse.person_id = versicherte.person_id
where je_kasse.laokg > regel.risikopool_schwellenwert and rsa_fn.in_scheibe(versicherte.person_id)
