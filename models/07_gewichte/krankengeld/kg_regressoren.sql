-- ÄB IV Nr. 3, 4: the groups of the Krankengeld regression.
select lauf, 'krankengeld' as rechnung, gruppe_a as risikogruppe, false as negativ_zulaessig
from {{ ref('kg_normalgleichungen') }}
where gruppe_a = gruppe_b
