-- VB T.1.a, T.1.c, T.6.f, X Anlage 1: days times Zuschlag, unrounded. One row per Lauf, Kasse and occupied group.
-- depends_on: {{ ref('fehler_besetzung') }}
select
    besetzung.lauf,
    besetzung.betriebsnummer,
    besetzung.risikogruppe,
    gruppen.art,
    besetzung.versicherte,
    besetzung.versichertentage,
    zuschlaege.zu_abschlag_je_tag,
    (besetzung.versichertentage * zuschlaege.zu_abschlag_je_tag)::decimal(28, 12) as betrag
from {{ ref('besetzung') }} as besetzung
inner join {{ ref('gruppen') }} as gruppen on besetzung.risikogruppe = gruppen.risikogruppe
inner join {{ ref('zuschlaege') }} as zuschlaege
    on besetzung.lauf = zuschlaege.lauf and besetzung.risikogruppe = zuschlaege.risikogruppe
