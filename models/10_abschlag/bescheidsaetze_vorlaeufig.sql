-- VB F.2.c, F.3, F.4, H.2.c, H.3, H.4: each Kasse's rates per insured and month, or per day, before the Angleichung of
-- Verwaltung and of Satzungs- und Ermessensleistungen.
with summen as (
    select lauf, betriebsnummer, sum(betrag) as betrag from {{ ref('bescheidpositionen') }}
    group by all
)

select
    summen.lauf,
    summen.betriebsnummer,
    kassen.menge,
    rsa_fn.bekanntgabe(summen.betrag / kassen.menge) as grundpauschale,
    (
        rsa_fn.noetig(bescheid.werte, 'verwaltung' || bescheid.einheit)
        + rsa_fn.noetig(bescheid.werte, 'verwaltung_je_euro')::double * grundpauschale
    )
    ::decimal(28, 16) as verwaltung,
    rsa_fn.noetig(bescheid.werte, 'satzung_ermessen' || bescheid.einheit) as satzung_ermessen
from summen
inner join {{ ref('kassentage') }} as kassen using (lauf, betriebsnummer)
inner join {{ ref('bescheidwerte') }} as bescheid using (lauf)
