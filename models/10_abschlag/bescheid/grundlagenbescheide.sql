-- VB F.2-F.5, G.2-G.5, H.2-H.5, I.2-I.5, J.2-J.5, X Pos. 10-14: the rates of a Grundlagenbescheid, per insured and
-- month or per day. The items of a rate share one factor, which is applied to their sum (F.3).
with faktoren as (
    select
        lauf,
        max(faktor) filter (position = 'grundzuweisung_verwaltung') as verwaltung,
        max(faktor) filter (position = 'grundzuweisung_satzung_ermessen') as satzung_ermessen
    from {{ ref('satzposten') }}
    group by all
)

select
    lauf,
    saetze.betriebsnummer,
    if(bescheid.je_kopf, 'monat', 'tag') as einheit,
    saetze.menge,
    saetze.grundpauschale as risikoadjustierte_grundpauschale,
    rsa_fn.bekanntgabe(saetze.verwaltung * faktoren.verwaltung) as grundzuweisung_verwaltung,
    rsa_fn.bekanntgabe(saetze.satzung_ermessen * faktoren.satzung_ermessen) as grundzuweisung_satzung_ermessen,
    saetze.dmp as grundzuweisung_dmp,
    saetze.je_mitglied as veraenderung_je_mitglied
from {{ ref('bescheidsaetze_vorlaeufig') }} as saetze
inner join faktoren using (lauf)
inner join {{ ref('bescheidwerte') }} as bescheid using (lauf)
