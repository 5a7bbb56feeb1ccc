-- VB D.1-D.3, III, R.1-R.3, ÄB IV: the Läufe that have Gewichtungsfaktoren, and how each gets them.
-- depends_on: {{ ref('freigabe_besetzung') }}
select
    lauf,
    lauf_id,
    jahr,
    berichtsjahr,
    gewichte_gegeben,
    -- C.1, Q.1
    vollerhebung,
    -- D.1, D.2, R.1, R.2
    regression,
    -- R.1.b.i
    mit_risikopool as abzueglich_risikopool,
    -- R.1.a, § 19 RSAV
    regression and wie_ja as mit_hmg_ausschluss,
    -- The variants of the risk model
    regression and wie_ja as mit_varianten,
    -- T.6.c
    regression and mit_blg as mit_rechnung_ohne_rgg,
    -- D.3, R.3
    vollerhebung and not krankengeld_regression as krankengeld_durchschnitt,
    -- III: the third Strukturanpassung takes the days for its KG-Erstattungsfaktor from its Grundlagenbescheid.
    if(verfahren = 'bekanntmachung' and istwerte, grundlage, null) as krankengeldtage_aus,
    -- ÄB IV
    krankengeld_regression
from {{ ref('laeufe') }}
where vollerhebung or gewichte_gegeben
