-- § 26 Abs. 1 RSAV: the fee for deciding on a DMP, or for the work until its withdrawal.
select
    laeufe.lauf,
    antraege.antrag,
    kassen.betriebsnummer,
    rsa_fn.auf_cent(sum(antraege.stunden::decimal(24, 6) * (antraege.personalkostensatz + antraege.sachkostenpauschale)))
        as gebuehr,
    rsa_fn.auf_cent(sum(antraege.auslagen)) as auslagen,
    rsa_fn.auf_cent(gebuehr + rsa_fn.auf_cent(sum(antraege.auslagen))) as betrag
from {{ eingabe('zulassungsantraege') }} as antraege
inner join {{ ref('kassen_je_lauf') }} as kassen on antraege.betriebsnummer = kassen.gemeldet
inner join {{ ref('laeufe') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.ist_ja
group by laeufe.lauf, antraege.antrag, kassen.betriebsnummer
