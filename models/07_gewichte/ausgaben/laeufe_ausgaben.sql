-- VB C.1, C.4, III, Q.1, Q.4, § 14 Abs. 3 Satz 2 RSAV: the Läufe that read spending per person, and how each treats it.
with laeufe as (
    select
        laeufe.lauf,
        laeufe.lauf_id,
        laeufe.bestand_id,
        -- C.1, III, Q.1
        laeufe.ausgaben as satzart,
        laeufe.berichtsjahr,
        coalesce(vergleich.meldung, laeufe.ausgaben_meldung) as meldung,
        -- C.5.b, Q.5.b: the Krankengeld of § 45 SGB V is standardised in the monthly procedure, and up to 2020.
        laeufe.verfahren = 'bekanntmachung' or (regel.krankengeld_45_voll = 0) is true as mit_krankengeld_45,
        -- C.4.a, Q.4: only the monthly procedure sets refunds off against doctors (HLB 1).
        laeufe.verfahren = 'bekanntmachung' as mit_iva,
        -- C.4.a, III, § 7 Abs. 1 Satz 3 RSAV: Satzart 703 is already net of the rebates on drugs (HLB 3).
        laeufe.ausgaben = 'sa700' as mit_air,
        mit_iva or mit_air as mit_hlb1_und_hlb3,
        -- ÄB IV Nr. 5: the Krankengeld regression has refunds of its own, from Satzart 43.
        not laeufe.krankengeld_regression as mit_erstattungsfaktoren,
        laeufe.lauf as faktoren_aus,
        laeufe.lauf_id as faktoren_id
    from {{ ref('laeufe') }} as laeufe
    cross join {{ ref('regel') }} as regel
    left join {{ ref('ausgaben_zum_vergleich') }} as vergleich on laeufe.lauf = vergleich.lauf
    where laeufe.vollerhebung or laeufe.risikopool or vergleich.lauf is not null
)

select * from laeufe
union all
-- § 14 Abs. 3 Satz 2 RSAV: a correction reads the Korrekturmeldung, at the refund factors of its Jahresausgleich.
select
    damals.* replace (
        korrektur.lauf as lauf, korrektur.lauf_id as lauf_id, korrektur.bestand_id as bestand_id,
        korrektur.meldung as meldung, false as mit_erstattungsfaktoren
    )
from {{ ref('korrekturmeldungen') }} as korrektur
inner join laeufe as damals on korrektur.grundlage = damals.lauf
