-- § 21 Abs. 2 RSAV: the rows of diagnosekorrektur_gruppen for the HMG.
select lauf, betriebsnummer, risikogruppe as hmg, versichertentage, zuschlag_gezahlt, zuschlag_ohne_ausschluss
from {{ ref('diagnosekorrektur_gruppen') }}
where risikogruppe like 'HMG%'
