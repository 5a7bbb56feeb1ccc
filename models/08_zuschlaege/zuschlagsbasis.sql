-- VB D.4, D.5, D.6, R.5, R.6: the figures that scale the weights, under common names. They are per day in the
-- Jahresausgleich. In a Bekanntmachung they are per month, the Zuschläge are scaled on the insured of its
-- Grundlagenbescheid, and Auslandsversicherte have no cap.
select
    lauf,
    lauf as mengen_aus,
    tage as menge,
    hundert_prozent_wert,
    aufteilungsfaktor_laokg,
    aufteilungsfaktor_kg,
    erhoehungsbetrag,
    grundpauschale_je_tag as grundpauschale,
    tage_ausland,
    -- R.5.d.i Satz 2
    ausland - risikopool_ausland as ausland
from {{ ref('kenngroessen_gkv') }}
union all by name
select
    lauf,
    grundlage as mengen_aus,
    menge,
    hundert_prozent_wert_je_monat as hundert_prozent_wert,
    aufteilungsfaktor_laokg,
    aufteilungsfaktor_kg,
    erhoehungsbetrag_je_monat as erhoehungsbetrag,
    grundpauschale_je_monat as grundpauschale,
    0 as tage_ausland
from {{ ref('bekanntmachung') }}
