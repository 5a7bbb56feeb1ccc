-- VB F.2, H.2, T.1.a, T.1.c, T.6.f, X Anlage 1: days times the daily Zuschlag or, where the Lauf counts heads, heads
-- times the monthly one; unrounded and before any factor.
select
    lauf,
    betriebsnummer,
    risikogruppe,
    posten.art,
    besetzung.versicherte,
    besetzung.versichertentage,
    zuschlaege.zu_abschlag_je_monat,
    zuschlaege.zu_abschlag_je_tag,
    rsa_fn.zwischenbetrag(posten.menge * posten.satz) as betrag
from {{ ref('gruppenposten') }} as posten
inner join {{ ref('besetzung') }} as besetzung using (lauf, betriebsnummer, risikogruppe)
inner join {{ ref('zuschlaege') }} as zuschlaege using (lauf, risikogruppe)
