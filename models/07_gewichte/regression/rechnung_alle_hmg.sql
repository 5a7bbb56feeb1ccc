-- § 19 Abs. 2 RSAV: the regressors of the calculation that excludes no HMG.
select rechnungen.lauf, rechnungen.rechnung, regressoren.risikogruppe, regressoren.negativ_zulaessig
from {{ ref('rechnungen') }} as rechnungen
inner join {{ ref('regressoren') }} as regressoren on rechnungen.lauf = regressoren.lauf and not regressoren.referenz
where not rechnungen.ohne_ausgeschlossene_hmg
