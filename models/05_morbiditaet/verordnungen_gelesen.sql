-- § 7 Abs. 1 Satz 1 Nr. 4, § 21 RSAV: the prescriptions of each prior year.
{{ config(materialized='view') }}

with gemeldet as not materialized (
    select bestaende.bestand_id, sa400.*
    from {{ kompakt('sa400') }} as sa400
    inner join {{ ref('bestaende') }} as bestaende
        on rsa_fn.lieferung(sa400.berichtsjahr, sa400.meldung) = bestaende.lieferung and bestaende.mit_diagnosen
    where not {{ ist_angeschnitten('bestand_id') }} or quarter(verordnungsdatum) <= bis_quartal
)

select * from gemeldet
where bestand_id > {{ bereinigtes_vorjahr() }}
union all
-- § 21: the persons with contested reports once more, without the contested prescriptions
select gemeldet.* exclude (pseudonym)
from {{ von_personen('gemeldet', ref('beanstandete_versicherte')) }} as gemeldet
anti join {{ unter_jeder_nummer(eingabe('beanstandete_verordnungen')) }} as beanstandet
    using (betriebsnummer, pseudonym, verordnungsdatum, pzn)
where gemeldet.bestand_id = {{ bereinigtes_vorjahr() }}
