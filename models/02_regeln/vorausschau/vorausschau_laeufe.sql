-- VB T: the two Läufe of a forecast, and the level of their prices. The year that it learns from is priced as given.
select lauf, lauf_id, jahr, berichtsjahr, if(lauf = 'VS', 1 + annahmen.wert, 1)::decimal(18, 12) as preisniveau
from {{ ref('laeufe') }} as laeufe
inner join {{ ref('geltende_annahmen') }} as annahmen on annahmen.name = 'preisveraenderung'
where laeufe.verfahren = 'vorausschau'
