-- VB S.2: the Kassen as they stand at the Lauf's Fusionsstand.
select
    je_lauf.* exclude (gemeldet),
    kassen.name
from {{ ref('kassen_je_lauf') }} as je_lauf
inner join {{ ref('kassenliste') }} as kassen on je_lauf.betriebsnummer = kassen.betriebsnummer
where je_lauf.gemeldet = je_lauf.betriebsnummer
