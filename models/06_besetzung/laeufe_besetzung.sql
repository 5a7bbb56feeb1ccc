-- VB F.2, H.2, T.1, X, § 15 RSAV: the Läufe that count days and insured per Kasse.
select
    lauf,
    lauf_id,
    berichtsjahr,
    meldung,
    bestand_id,
    besetzung_gegeben,
    -- F.2 pays by heads; H.2 and T.1 pay by days.
    zaehlung = 'koepfe' as je_kopf,
    -- X Pos. 11b: a correction keeps the DMP days of its Jahresausgleich.
    if(verfahren = 'korrektur', coalesce(grundlage, lauf), lauf) as dmp_tage_aus,
    -- § 15 Abs. 1 RSAV
    mit_vorsorge,
    -- § 270 Abs. 4 Satz 3 SGB V: a correction reads the Korrekturmeldung of the Vorsorge.
    verfahren = 'korrektur' and bool_or(mit_vorsorge) over () as vorsorge_berichtigt
from {{ ref('laeufe') }}
where mit_besetzung
