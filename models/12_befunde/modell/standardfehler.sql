-- VB R.1.b, ÄB IV Nr. 4: the coefficients of the final regression's last round, with their standard errors.
select lauf, risikogruppe, koeffizient, standardfehler, p_wert, geschaetzt_mit, unbestimmt
from {{ ref('regressionsrunden') }}
where letzte_runde and rechnung in ('endgueltig', 'krankengeld')
