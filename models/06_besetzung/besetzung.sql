-- VB S.1: days and insured, computed or given. KAGG count days with entitlement to Krankengeld, DMP the days of
-- enrolment. In a Grundlagenbescheid `versicherte` are those of the last day (VB F.0.b).
with laeufe as (select * from {{ ref('laeufe') }}),

zeilen as (
    select laeufe.lauf, kassen.betriebsnummer, gruppen.risikogruppe, teile.versichertentage, teile.versicherte
    from {{ ref('besetzung_teile') }} as teile
    inner join laeufe on teile.lauf_id = laeufe.lauf_id
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and teile.kasse_id = kassen.kasse_id
    inner join {{ ref('gruppen') }} as gruppen on teile.gruppe_id = gruppen.gruppe_id
    union all
    select * from {{ ref('gegebene_besetzung') }}
),

-- VB X Pos. 11b: a correction keeps the DMP days of its Jahresausgleich.
mit_dmp as (
    select * from zeilen
    anti join laeufe on zeilen.lauf = laeufe.lauf and laeufe.verfahren = 'korrektur' and zeilen.risikogruppe = 'DMP'
    union all
    select laeufe.lauf, kassen.betriebsnummer, zeilen.risikogruppe, zeilen.versichertentage, zeilen.versicherte
    from laeufe
    inner join zeilen on laeufe.grundlage = zeilen.lauf and zeilen.risikogruppe = 'DMP'
    inner join
        {{ ref('kassen_je_lauf') }} as kassen
        on laeufe.lauf = kassen.lauf and zeilen.betriebsnummer = kassen.gemeldet
    where laeufe.verfahren = 'korrektur'
)

select
    lauf,
    betriebsnummer,
    risikogruppe,
    sum(versichertentage)::bigint as versichertentage,
    sum(versicherte)::bigint as versicherte
from mit_dmp
group by all
having sum(mit_dmp.versichertentage) > 0 or sum(mit_dmp.versicherte) > 0
