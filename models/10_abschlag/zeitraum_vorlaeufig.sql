-- VB L.1, M.2.a-c, N.2.a, N.3.a-c, O.2.a: rates times numbers, before the Anpassungsfaktoren.
-- depends_on: {{ ref('freigabe_besetzung') }}
select
    zeitraum_id,
    betriebsnummer,
    unnest(['leistungsausgaben', 'verwaltung', 'satzung_ermessen', 'dmp', 'mitglieder']) as position,
    unnest([
        versicherte * risikoadjustierte_grundpauschale,
        versicherte * grundzuweisung_verwaltung,
        versicherte * grundzuweisung_satzung_ermessen,
        dmp_versicherte * grundzuweisung_dmp,
        mitglieder * veraenderung_je_mitglied
    ]) as betrag
from {{ ref('zeitraum_mengen') }}
