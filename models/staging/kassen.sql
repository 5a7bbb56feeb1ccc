-- VB S.2: the Kassen as they stand at the Lauf's Fusionsstand. One row per Lauf and Kasse.
select
    je_lauf.* exclude (gemeldet, fusion_im_kreis),
    kassen.name
from {{ ref('kassen_je_lauf') }} as je_lauf
inner join {{ eingabe('kassen') }} as kassen on je_lauf.betriebsnummer = kassen.betriebsnummer
where je_lauf.gemeldet = je_lauf.betriebsnummer
