-- § 21 Abs. 2 RSAV: the Korrekturbetrag for unlawfully reported diagnoses. One row per Jahresausgleich and merged Kasse
-- with contested diagnoses. One that was never reported stops the build.
with gemeldet as (
    select * from {{ ref('diagnosen_gemeldet') }}
    where bestand_id = {{ bereinigter_bestand() }}
),

unbekannt as (
    select beanstandet.betriebsnummer, count(*) as anzahl, min(beanstandet.icd) as icd
    from {{ eingabe('beanstandete_diagnosen') }} as beanstandet
    anti join gemeldet on {{ gleiche_diagnose('gemeldet', 'beanstandet') }}
    group by all
),

kassen as (
    select kassen.lauf, kassen.betriebsnummer, sum(unbekannt.anzahl) as unbekannte, min(unbekannt.icd) as icd
    from {{ ref('kassen_je_lauf') }} as kassen
    semi join {{ ref('laeufe') }} as laeufe
        on kassen.lauf = laeufe.lauf and laeufe.ist_ja and laeufe.gruppierung and laeufe.zahlungen
    semi join {{ eingabe('beanstandete_diagnosen') }} as beanstandet on kassen.gemeldet = beanstandet.betriebsnummer
    left join unbekannt on kassen.gemeldet = unbekannt.betriebsnummer
    group by all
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
    auf_cent(coalesce(summen.gezahlt, 0)) as erhoehung_gezahlt,
    auf_cent(coalesce(summen.ohne_ausschluss, 0)) as erhoehung,
    auf_cent(greatest(erhoehung, 0) * regel.strafzuschlag) as zuschlag,
    auf_cent(greatest(erhoehung, 0) + zuschlag) as korrekturbetrag
from kassen
left join summen using (lauf, betriebsnummer)
cross join {{ ref('regel') }} as regel
where
    kassen.unbekannte is null or case
        when kassen.unbekannte > 0
            then stopp(format(
                'beanstandete_diagnosen: {} rows of the Kasse {} match no reported diagnosis, one of them with {}.',
                kassen.unbekannte, betriebsnummer, kassen.icd
            ))
    end
