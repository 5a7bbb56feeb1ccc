-- VB S.1, T.1.a, X Anlage 1: each person's days in each group times its Zu- or Abschlag, unrounded and before any
-- factor, as `zuweisungen_je_gruppe` has them for the Kasse. The Grundpauschale and DMP are rows of their own.
{{ config(materialized='view', tags='bewertung') }}

select
    lauf,
    mengen.pseudonym,
    mengen.betriebsnummer,
    posten as risikogruppe,
    mengen.menge::bigint as versichertentage,
    rsa_fn.bekanntgabe(saetze.satz) as zu_abschlag_je_tag,
    rsa_fn.zwischenbetrag(versichertentage * zu_abschlag_je_tag) as betrag,
    schluessel
from {{ ref('erklaerung_mengen') }} as mengen
left join {{ ref('erklaerung_saetze') }} as saetze using (lauf, schluessel, posten)
semi join {{ ref('laeufe') }} as laeufe on mengen.lauf = laeufe.lauf and laeufe.ist_ja
where mengen.einheit = 'days'
