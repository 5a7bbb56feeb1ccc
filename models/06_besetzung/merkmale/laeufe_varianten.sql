-- VB R.1, IX: the Läufe in which the variants' groups are counted. They are compared where a Jahresausgleich estimates
-- its weights. A correction only counts the groups of a variant that is settled.
select
    laeufe.lauf,
    laeufe.lauf_id,
    laeufe.berichtsjahr,
    laeufe.bestand_id,
    laeufe.vorjahr_id,
    laeufe.wie_ja and laeufe.regression as vergleicht
from {{ ref('laeufe') }} as laeufe
inner join {{ ref('modellvarianten') }} as varianten on varianten.gezahlt and varianten.verglichen
where vergleicht or varianten.variante != 'geltend'
