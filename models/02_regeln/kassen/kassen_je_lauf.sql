-- VB S.2, § 18 Abs. 3 RSAV: each reporting Kasse with the Kasse it has become by the Lauf's Fusionsstand. A flag on any
-- of the merged Kassen holds for the merged Kasse.
select
    laeufe.lauf,
    stand.gemeldet,
    stand.betriebsnummer,
    (dense_rank() over (partition by laeufe.lauf order by stand.betriebsnummer))::smallint as kasse_id,
    bool_or(kassen.ausschluss_laokg) over fusioniert as ausschluss_laokg,
    bool_or(kassen.ausschluss_kg) over fusioniert as ausschluss_kg,
    bool_or(kassen.knappschaft) over fusioniert as knappschaft,
    bool_or(kassen.kuerzung_verwaltung) over fusioniert as kuerzung_verwaltung
from {{ ref('laeufe') }} as laeufe
inner join {{ ref('fusionsstaende') }} as stand on laeufe.fusionsstand = stand.fusionsstand
inner join {{ ref('kassenliste') }} as kassen on stand.gemeldet = kassen.betriebsnummer
window fusioniert as (partition by laeufe.lauf, stand.betriebsnummer)
