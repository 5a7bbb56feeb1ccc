-- VB D.1-D.3, R.1-R.3, ÄB IV Nr. 7: all coefficients and Gewichtungsfaktoren, computed or given. The coefficient of an
-- AusAGG or KAGG is its average Zuschlag. Given weights enter here and nowhere else.
with gegeben as (
    select
        laeufe.lauf,
        gruppen.risikogruppe,
        gruppen.art,
        rsa_fn.bekanntgabe(eingabe.gewichtungsfaktor) as gewichtungsfaktor
    from {{ eingabe('gewichtungsfaktoren') }} as eingabe
    inner join {{ ref('laeufe_gewichte') }} as laeufe
        on laeufe.lauf = coalesce(eingabe.lauf, laeufe.lauf) and laeufe.gewichte_gegeben
    inner join {{ ref('gruppen') }} as gruppen on eingabe.risikogruppe = gruppen.risikogruppe
    semi join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art and arten.mit_gewicht
    where eingabe.gewichtungsfaktor is not null
)

select lauf, rechnung, risikogruppe, art, regressionskoeffizient, gewichtungsfaktor
from {{ ref('gewichte_risikomerkmale') }}
union all
select lauf, rechnung, risikogruppe, art, durchschnittlicher_zuschlag, gewichtungsfaktor
from {{ ref('gewichte_ausagg') }}
union all
select lauf, rechnung, risikogruppe, art, durchschnittlicher_zuschlag, gewichtungsfaktor
from {{ ref('gewichte_wlg') }}
union all
select lauf, rechnung, risikogruppe, art, durchschnittlicher_zuschlag, gewichtungsfaktor
from {{ ref('gewichte_kagg') }}
union all
select lauf, 'endgueltig', risikogruppe, art, regressionskoeffizient, gewichtungsfaktor
from {{ ref('kg_gewichte') }}
union all
select lauf, 'endgueltig', risikogruppe, art, null, gewichtungsfaktor
from gegeben
