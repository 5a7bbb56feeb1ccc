-- § 26 Abs. 1 Satz 2-4 RSAV: the fee and the Auslagen of each application for the Zulassung of a DMP. They follow from
-- the input alone, so the checks can hold them against the year's costs before anything is computed.
select
    kassen.lauf,
    antraege.antrag,
    kassen.betriebsnummer,
    -- Satz 2 and 3: the Personalkostensatz with the Sachkostenpauschale, per hour of work
    rsa_fn.auf_cent(sum(
        antraege.stunden::decimal(24, 6) * (antraege.personalkostensatz + antraege.sachkostenpauschale)
    )) as gebuehr,
    rsa_fn.auf_cent(sum(antraege.auslagen)) as auslagen
from {{ eingabe('zulassungsantraege') }} as antraege
inner join {{ ref('kassen_je_lauf') }} as kassen on antraege.betriebsnummer = kassen.gemeldet
semi join {{ ref('laeufe') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.ist_ja
group by all
