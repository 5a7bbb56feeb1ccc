-- VB B, D, III, P, R, IX, X: where each Lauf gets its key figures and its Zu- und Abschläge.
-- depends_on: {{ ref('freigabe_besetzung') }}
select
    lauf,
    lauf_id,
    jahr,
    berichtsjahr,
    grundlage,
    rsa_fn.kalendertage(jahr) as kalendertage,
    case
        -- B
        when verfahren = 'bekanntmachung' and not istwerte then 'prognose'
        -- III
        when verfahren = 'bekanntmachung' then 'kv45'
        -- P
        when zuschlaege then 'kj1'
    end as kenngroessen_aus,
    case
        when zuschlaege_gegeben then 'eingabe'
        -- R
        when zuschlaege then 'gewichte'
        -- D, X: `grundlage` is the Bekanntmachung.
        when ist_gb then 'bekanntmachung'
        -- IX: `grundlage` is the Jahresausgleich.
        when verfahren = 'korrektur' then 'jahresausgleich'
    end as zuschlaege_aus,
    -- D.5.d.i, D.6.c.i
    ist_gb as mit_monatswerten,
    -- R.3, ÄB IV: the Lauf ends with the weights for Krankengeld.
    verfahren = 'krankengeld' as nur_gewichte,
    -- T.6
    regression and mit_blg as berechnet_blg,
    -- § 15 Abs. 1 RSAV: a correction starts from the participants of its Jahresausgleich.
    if(zahlungen, coalesce(grundlage, lauf), null) as vorsorge_aus
from {{ ref('laeufe') }}
