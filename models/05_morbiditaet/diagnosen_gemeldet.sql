-- FL 1.3.1, 1.3.2, 1.3.2.1 a, § 7 Abs. 1, § 21 RSAV: the outpatient and inpatient diagnoses of each prior year, and the
-- way in which each was reported. kodepruefung says what follows from it.
{{ config(materialized='view') }}

with ambulant as not materialized (
    select
        rsa_fn.lieferung(berichtsjahr, meldung) as lieferung, betriebsnummer, pseudonym_nr, pseudonym_text, icd,
        quartal, false as stationaer,
        -- FL 1.3.2.1 a. A qualifier after the code stands in for an empty one.
        case
            when qualifizierung = 'G' then 'gesichert'::rsa_fn.meldeart
            when qualifizierung != '' then 'nicht_gesichert'::rsa_fn.meldeart
            when rsa_fn.icd_qualifizierung(icd) = 'G' then 'gesichert'::rsa_fn.meldeart
            else 'nicht_gesichert'::rsa_fn.meldeart
        end as meldeart
    from {{ kompakt('sa600') }}
),

krankenhaus as not materialized (
    select
        rsa_fn.lieferung(berichtsjahr, meldung) as lieferung, betriebsnummer, pseudonym_nr, pseudonym_text, icd,
        rsa_fn.quartal_des_monats(entlassungsmonat) as quartal,
        true as stationaer,
        case
            -- § 7 Abs. 1 Satz 2 RSAV: a stay belongs to the year of the discharge.
            when rsa_fn.jahr_des_monats(entlassungsmonat) != berichtsjahr then 'anderes_jahr'::rsa_fn.meldeart
            -- FL 1.3.1, 1.3.2
            when art = 1 then 'hauptdiagnose'::rsa_fn.meldeart
            when art = 2 then 'nebendiagnose'::rsa_fn.meldeart
        end as meldeart
    from {{ kompakt('sa500') }}
),

gemeldet as not materialized (
    select bestaende.bestand_id, diagnosen.* exclude (lieferung)
    from (
        select * from ambulant
        union all
        select * from krankenhaus
    ) as diagnosen
    inner join {{ ref('bestaende') }} as bestaende on diagnosen.lieferung = bestaende.lieferung
    where bestaende.mit_diagnosen and (not {{ ist_angeschnitten('bestand_id') }} or quartal <= bis_quartal)
)

select * from gemeldet
where bestand_id > {{ bereinigtes_vorjahr() }}
union all
-- § 21 RSAV: the persons with contested reports once more, without the contested diagnoses
select gemeldet.* exclude (pseudonym)
from {{ von_personen('gemeldet', ref('beanstandete_versicherte')) }} as gemeldet
anti join {{ unter_jeder_nummer(eingabe('beanstandete_diagnosen')) }} as beanstandet
    on {{ gleiche_diagnose('gemeldet', 'beanstandet') }}
where gemeldet.bestand_id = {{ bereinigtes_vorjahr() }}
