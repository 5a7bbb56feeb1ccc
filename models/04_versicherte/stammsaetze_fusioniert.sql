-- VB S.2, FL 1.7: the master records at the merged Kasse. A Kreis is valid when Anlage 4 lists it.
with kassen as (
    select bestaende.bestand_id, je_lauf.*
    from {{ ref('bestaende') }} as bestaende
    inner join {{ ref('kassen_je_lauf') }} as je_lauf on bestaende.lauf = je_lauf.lauf
)

select
    gemeldet.* exclude (berichtsjahr, meldung, betriebsnummer, pseudonym, ags, zu_kuerzen),
    personen.person_id,
    personen.mehrere_saetze,
    kassen.kasse_id,
    kassen.ausschluss_laokg,
    kassen.ausschluss_kg,
    coalesce(kreise.kreis_id, rsa_fn.unplausibler_kreis()) as kreis_id,
    -- VB S.1.b: the whole AGS and the reporting Kasse serve only to tell records apart.
    if(personen.mehrere_saetze, rsa_fn.fingerabdruck(gemeldet.ags), null) as ags,
    if(personen.mehrere_saetze, rsa_fn.fingerabdruck(gemeldet.betriebsnummer), null) as meldende_kasse
from {{ ref('stammsaetze_gemeldet') }} as gemeldet
left join {{ ref('personen') }} as personen on gemeldet.pseudonym = personen.pseudonym
-- VB S.2
left join kassen on gemeldet.bestand_id = kassen.bestand_id and gemeldet.betriebsnummer = kassen.gemeldet
-- FL 1.7: the Kreis is the first five digits of the AGS.
left join {{ ref('kreise') }} as kreise on left(gemeldet.ags, 5) = kreise.kreis
order by personen.person_id
