-- VB S.1.b, S.2: the master records at the merged Kasse. One row per delivery and distinct record: identical rows
-- count once. A Kreis is valid when Anlage 4 lists it (FL 1.7); kreis_id is 0 otherwise.
with kassen as (
    select
        bestaende.bestand_id,
        je_lauf.*
    from {{ ref('bestaende') }} as bestaende
    inner join {{ ref('kassen_je_lauf') }} as je_lauf on bestaende.lauf = je_lauf.lauf
),

verschiedene as (
    select
        gemeldet.* exclude (berichtsjahr, meldung, betriebsnummer, pseudonym),
        personen.person_id,
        kassen.kasse_id,
        kassen.ausschluss_laokg,
        kassen.ausschluss_kg,
        count(*)::integer as zeilen
    from {{ ref('stammsaetze_gemeldet') }} as gemeldet
    inner join {{ ref('personen') }} as personen on gemeldet.pseudonym = personen.pseudonym
    left join kassen on gemeldet.bestand_id = kassen.bestand_id and gemeldet.betriebsnummer = kassen.gemeldet
    group by all
)

select
    verschiedene.* exclude (ags),
    coalesce(kreise.kreis_id, 0)::smallint as kreis_id
from verschiedene
left join {{ ref('kreise') }} as kreise on left(verschiedene.ags, 5) = kreise.kreis
