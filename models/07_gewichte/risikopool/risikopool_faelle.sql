-- § 268 Abs. 1 SGB V, § 14 Abs. 2, 3 RSAV: the pool's share of spending above the threshold.
{{ config(materialized='in_scheiben') }}

with laeufe as (
    select * from {{ ref('laeufe_risikopool') }}
    where not gegeben
),

-- § 14 Abs. 2 RSAV: the threshold applies to a person's spending at one Kasse, without Krankengeld.
je_kasse as (
    select lauf_id, person_id, kasse_id, sum(laokg) as laokg
    from {{ ref('ausgaben') }}
    group by all
),

faelle as materialized (
    select
        je_kasse.lauf_id,
        je_kasse.person_id,
        laeufe.betriebsnummer,
        versicherte.ausland,
        (je_kasse.laokg - regel.risikopool_schwellenwert)::decimal(28, 8) as ueber_schwellenwert,
        -- § 268 Abs. 1 Satz 2 SGB V
        (ueber_schwellenwert * regel.risikopool_quote)::decimal(28, 8) as betrag
    from je_kasse
    cross join {{ ref('regel') }} as regel
    inner join laeufe on je_kasse.lauf_id = laeufe.lauf_id and je_kasse.kasse_id = laeufe.kasse_id
    inner join {{ ref('versicherte') }} as versicherte
        on je_kasse.lauf_id = versicherte.lauf_id and je_kasse.person_id = versicherte.person_id
    -- § 14 Abs. 2 RSAV: only for the Kasse's own insured
    anti join {{ ref('ausgaben_ohne_versicherung') }} as fremde
        on
            je_kasse.lauf_id = fremde.lauf_id and je_kasse.person_id = fremde.person_id
            and je_kasse.kasse_id = fremde.kasse_id
    where je_kasse.laokg > regel.risikopool_schwellenwert and rsa_fn.in_scheibe(versicherte.person_id)
)

-- § 14 Abs. 3 Satz 2 RSAV: a Kasse has the cases of its own Lauf, or keeps those of the Jahresausgleich.
select laeufe.lauf_id, laeufe.betriebsnummer, faelle.* exclude (lauf_id, betriebsnummer)
from laeufe
inner join {{ ref('kassen_je_lauf') }} as kassen
    on laeufe.lauf = kassen.lauf and laeufe.betriebsnummer = kassen.betriebsnummer
inner join faelle on laeufe.betraege_id = faelle.lauf_id and kassen.gemeldet = faelle.betriebsnummer
