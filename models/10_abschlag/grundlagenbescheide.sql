-- VB F.2-F.5, G.2-G.5, H.2-H.5, I.2-I.5, J.2-J.5, X Pos. 10-14: the rates of a Grundlagenbescheid, per insured and
-- month or per day.
with faktoren as (select * from {{ ref('angleichung_sonstige') }})

select
    saetze.lauf,
    saetze.betriebsnummer,
    if(bescheid.einheit = '_je_tag', 'tag', 'monat') as einheit,
    saetze.menge,
    saetze.grundpauschale as risikoadjustierte_grundpauschale,
    rsa_fn.bekanntgabe(saetze.verwaltung * fuer_verwaltung.faktor) as grundzuweisung_verwaltung,
    rsa_fn.bekanntgabe(saetze.satzung_ermessen * fuer_satzung.faktor) as grundzuweisung_satzung_ermessen,
    rsa_fn.noetig(bescheid.werte, 'dmp_pauschale' || bescheid.einheit) as grundzuweisung_dmp,
    rsa_fn.noetig(bescheid.werte, 'anpassung_je_mitglied') as veraenderung_je_mitglied
from {{ ref('bescheidsaetze_vorlaeufig') }} as saetze
inner join {{ ref('bescheidwerte') }} as bescheid on saetze.lauf = bescheid.lauf
inner join faktoren as fuer_verwaltung on saetze.lauf = fuer_verwaltung.lauf and fuer_verwaltung.position = 'verwaltung'
inner join faktoren as fuer_satzung on saetze.lauf = fuer_satzung.lauf and fuer_satzung.position = 'satzung_ermessen'
