-- VB D.5.d.ii, R.5.d, § 19 Abs. 2 RSAV: the Zuschläge per day that a forecast pays. An HMG that the user takes as
-- excluded has none.
{{ config(materialized='view') }}

with gegeben as (
    select
        laeufe.lauf,
        risikogruppe,
        coalesce(zu_abschlag_je_tag, rsa_fn.bekanntgabe(12 * zu_abschlag_je_monat / rsa_fn.kalendertage(jahr))) as satz,
        preisniveau
    from {{ ref('vorausschau_laeufe') }} as laeufe, {{ eingabe('zuschlaege') }}
)

select
    lauf,
    risikogruppe,
    rsa_fn.bekanntgabe(
        if(lauf = 'VS' and ausgeschlossen.hmg is not null, 0, rsa_fn.produkt(satz, preisniveau, 1))
    ) as zu_abschlag_je_tag
from gegeben
left join {{ eingabe('ausgeschlossene_hmg') }} as ausgeschlossen on gegeben.risikogruppe = ausgeschlossen.hmg
where satz is not null
