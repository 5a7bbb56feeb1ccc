-- VB S.1: days and insured, computed or given. One row per Lauf, merged Kasse and occupied group.
-- KAGG count days with entitlement to Krankengeld, DMP the days of enrolment.
with laeufe as (select * from {{ ref('laeufe') }}),

zeilen as (
    select laeufe.lauf, kassen.betriebsnummer, gruppen.risikogruppe, teile.versichertentage, teile.versicherte
    from {{ ref('besetzung_teile') }} as teile
    inner join laeufe on teile.lauf_id = laeufe.lauf_id
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and teile.kasse_id = kassen.kasse_id
    inner join {{ ref('gruppen') }} as gruppen on teile.gruppe_id = gruppen.gruppe_id
    union all
    select laeufe.lauf, kassen.betriebsnummer, gegeben.risikogruppe, gegeben.versichertentage, gegeben.versicherte
    from {{ eingabe('besetzung') }} as gegeben
    inner join laeufe on laeufe.lauf = coalesce(gegeben.lauf, laeufe.lauf) and laeufe.besetzung_gegeben
    inner join {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and gegeben.betriebsnummer = kassen.gemeldet
)

select
    lauf,
    betriebsnummer,
    risikogruppe,
    sum(versichertentage)::bigint as versichertentage,
    sum(versicherte)::bigint as versicherte
from zeilen
group by all
having sum(zeilen.versichertentage) > 0
