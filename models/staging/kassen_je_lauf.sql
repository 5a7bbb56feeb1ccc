-- VB S.2: each reporting Kasse with the Kasse it has become by the Lauf's Fusionsstand. One row per Lauf and
-- reporting Kasse. A flag on any of the merged Kassen holds for the merged Kasse.
with recursive kassen as (select * from {{ eingabe('kassen') }}),

fusionen as (select * from {{ eingabe('fusionen') }}),

ketten as (
    select
        laeufe.lauf,
        laeufe.fusionsstand,
        kassen.betriebsnummer as gemeldet,
        kassen.betriebsnummer,
        [kassen.betriebsnummer] as weg
    from {{ ref('laeufe') }} as laeufe, kassen
    union all
    select
        ketten.lauf,
        ketten.fusionsstand,
        ketten.gemeldet,
        fusionen.nachfolger as betriebsnummer,
        list_append(ketten.weg, fusionen.nachfolger) as weg
    from ketten
    inner join fusionen on ketten.betriebsnummer = fusionen.betriebsnummer and ketten.fusionsstand >= fusionen.datum
    where list_unique(ketten.weg) = len(ketten.weg)
),

enden as (select * from ketten qualify len(weg) = max(len(weg)) over (partition by lauf, gemeldet))

select
    enden.lauf,
    enden.gemeldet,
    enden.betriebsnummer,
    (dense_rank() over (partition by enden.lauf order by enden.betriebsnummer))::smallint as kasse_id,
    list_unique(enden.weg) < len(enden.weg) as fusion_im_kreis,
    bool_or(kassen.ausschluss_laokg) over fusioniert as ausschluss_laokg,
    bool_or(kassen.ausschluss_kg) over fusioniert as ausschluss_kg,
    bool_or(kassen.knappschaft) over fusioniert as knappschaft,
    bool_or(kassen.kuerzung_verwaltung) over fusioniert as kuerzung_verwaltung
from enden
inner join kassen on enden.gemeldet = kassen.betriebsnummer
window fusioniert as (partition by enden.lauf, enden.betriebsnummer)
