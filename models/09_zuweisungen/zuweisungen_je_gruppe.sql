-- VB F.2, H.2, T.1.a, T.1.c, T.6.f, X Anlage 1: days times the daily Zuschlag or, where the Lauf counts heads, heads
-- times the monthly one; unrounded and before any factor.
-- depends_on: {{ ref('freigabe_besetzung') }}
select
    mengen.lauf,
    mengen.betriebsnummer,
    mengen.risikogruppe,
    mengen.art,
    mengen.versicherte,
    mengen.versichertentage,
    zuschlaege.zu_abschlag_je_monat,
    zuschlaege.zu_abschlag_je_tag,
    (
        mengen.menge * if(laeufe.zaehlung = 'koepfe', zuschlaege.zu_abschlag_je_monat, zuschlaege.zu_abschlag_je_tag)
    )::decimal(28, 12)
        as betrag
from {{ ref('mengen') }} as mengen
inner join {{ ref('laeufe') }} as laeufe on mengen.lauf = laeufe.lauf
inner join
    {{ ref('zuschlaege') }} as zuschlaege
    on mengen.lauf = zuschlaege.lauf and mengen.risikogruppe = zuschlaege.risikogruppe
