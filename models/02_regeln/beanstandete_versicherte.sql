-- § 21 Abs. 2 Satz 1 Nr. 1 RSAV: the persons for whose reports a Kasse must answer.
with beanstandet as (
    select betriebsnummer, pseudonym from {{ eingabe('beanstandete_diagnosen') }}
    union
    select betriebsnummer, pseudonym from {{ eingabe('beanstandete_verordnungen') }}
    union
    select betriebsnummer, pseudonym from {{ eingabe('berichtigte_stammsaetze') }}
)

select distinct laeufe.lauf, laeufe.lauf_id, kassen.betriebsnummer, kassen.kasse_id, beanstandet.pseudonym
from beanstandet
inner join {{ ref('kassen_je_lauf') }} as kassen on beanstandet.betriebsnummer = kassen.gemeldet
inner join {{ ref('laeufe') }} as laeufe on kassen.lauf = laeufe.lauf
-- They are grouped again, and the difference is valued at the Zuschläge.
where laeufe.ist_ja and laeufe.gruppierung and laeufe.zahlungen
