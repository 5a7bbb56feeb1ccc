-- VB R.1.a, T.6.c: the regressors of the final calculation and of the one without RGG, both without the excluded HMG.
select rechnungen.lauf, rechnungen.rechnung, regressoren.risikogruppe, regressoren.negativ_zulaessig
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('regressoren') }} as regressoren on rechnungen.lauf = regressoren.lauf and not regressoren.referenz
-- R.1.a
anti join {{ ref('hmg_ausschluss') }} as ausschluss
    on regressoren.lauf = ausschluss.lauf and regressoren.risikogruppe = ausschluss.hmg
where
    rechnungen.ohne_ausgeschlossene_hmg
    -- T.6.c
    and (rechnungen.mit_rgg or regressoren.art != 'rgg')
