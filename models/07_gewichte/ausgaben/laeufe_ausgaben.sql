-- VB C.1, C.4, III, Q.1, Q.4: the Läufe that read spending per person, and how each treats it.
select
    lauf,
    lauf_id,
    bestand_id,
    -- C.1, III, Q.1
    ausgaben as satzart,
    berichtsjahr,
    meldung,
    -- C.5.b, Q.5.b: only the monthly procedure standardises the Krankengeld of § 45 SGB V.
    verfahren = 'bekanntmachung' as mit_krankengeld_45,
    -- C.4.a, Q.4: only the monthly procedure sets refunds off against doctors (HLB 1) and pharmacies (HLB 3).
    verfahren = 'bekanntmachung' as mit_hlb1_und_hlb3,
    verfahren = 'bekanntmachung' as mit_iva,
    -- III: the third Strukturanpassung drops the AIR.
    verfahren = 'bekanntmachung' and not istwerte as mit_air,
    -- ÄB IV Nr. 5: the Krankengeld regression has refunds of its own, from Satzart 43.
    not krankengeld_regression as mit_erstattungsfaktoren
from {{ ref('laeufe') }}
where vollerhebung or risikopool
