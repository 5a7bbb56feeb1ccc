-- § 21 Abs. 2 RSAV: the Korrekturbetrag for unlawfully reported diagnoses.
with kassen as (
    select distinct kassen.lauf, kassen.betriebsnummer
    from {{ ref('kassen_je_lauf') }} as kassen
    semi join {{ ref('laeufe') }} as laeufe
        on kassen.lauf = laeufe.lauf and laeufe.ist_ja and laeufe.gruppierung and laeufe.zahlungen
    semi join {{ eingabe('beanstandete_diagnosen') }} as beanstandet on kassen.gemeldet = beanstandet.betriebsnummer
),

summen as (
    select
        lauf,
        betriebsnummer,
        sum(versichertentage * zuschlag_gezahlt) as gezahlt,
        sum(versichertentage * zuschlag_ohne_ausschluss) as ohne_ausschluss
    from {{ ref('diagnosekorrektur_hmg') }}
    group by all
)

select
    lauf,
    betriebsnummer,
    rsa_fn.auf_cent(coalesce(summen.gezahlt, 0)) as erhoehung_gezahlt,
    rsa_fn.auf_cent(coalesce(summen.ohne_ausschluss, 0)) as erhoehung,
    rsa_fn.auf_cent(greatest(erhoehung, 0) * regel.strafzuschlag) as zuschlag,
    rsa_fn.auf_cent(greatest(erhoehung, 0) + zuschlag) as korrekturbetrag
from kassen
left join summen using (lauf, betriebsnummer)
cross join {{ ref('regel') }} as regel
