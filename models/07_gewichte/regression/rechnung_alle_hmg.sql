-- § 19 Abs. 2 RSAV: the regressors of the calculation that excludes no HMG.
select lauf, 'alle_hmg' as rechnung, risikogruppe, negativ_zulaessig
from {{ ref('regressoren') }} as regressoren
semi join {{ ref('laeufe') }} as laeufe on regressoren.lauf = laeufe.lauf and laeufe.ist_ja
where not referenz
