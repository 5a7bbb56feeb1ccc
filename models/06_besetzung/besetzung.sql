-- VB S.1: days and insured, computed or given. KAGG count days with entitlement to Krankengeld, DMP the days of
-- enrolment. In a Grundlagenbescheid `versicherte` are those of the last day (VB F.0.b).
with laeufe as (select * from {{ ref('laeufe_besetzung') }}),

berechnet as (
    select laeufe.lauf, kassen.betriebsnummer, gruppen.risikogruppe, teile.versichertentage, teile.versicherte
    from {{ ref('besetzung_teile') }} as teile
    inner join laeufe on teile.lauf_id = laeufe.lauf_id
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and teile.kasse_id = kassen.kasse_id
    inner join {{ ref('gezahlte_gruppen') }} as gruppen on teile.gruppe_id = gruppen.gruppe_id
),

gemeldet as (
    select * from berechnet
    union all
    select * from {{ ref('gegebene_besetzung') }}
),

zeilen as (
    select * from gemeldet
    where risikogruppe != 'DMP'
    union all
    -- VB X Pos. 11b: the DMP days may be those of an earlier Lauf, whose Kassen may have merged since.
    select laeufe.lauf, kassen.betriebsnummer, dmp.risikogruppe, dmp.versichertentage, dmp.versicherte
    from laeufe
    inner join gemeldet as dmp on laeufe.dmp_tage_aus = dmp.lauf and dmp.risikogruppe = 'DMP'
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and dmp.betriebsnummer = kassen.gemeldet
)

select
    lauf,
    betriebsnummer,
    risikogruppe,
    sum(versichertentage)::bigint as versichertentage,
    sum(versicherte)::bigint as versicherte
from zeilen
group by all
having sum(zeilen.versichertentage) > 0 or sum(zeilen.versicherte) > 0
