-- VB F.0.a, S.1.a: what holds for a person over all their records. With only one, that is what the record says.
{{ config(materialized='view') }}

select * from {{ ref('stammdaten_mehrere') }}
union all by name
select
    bestand_id, person_id, geburtsjahr, kreis_id, versichertentage, tage_krankengeld, tage_ausland,
    tage_kostenerstattung_13, tage_kostenerstattung_53, tage_erwerbsminderung, verstorben, blutreinigung,
    ausschluss_laokg, ausschluss_kg,
    tage_krankengeld > 0 as mit_anspruch,
    letzter_tag::smallint as letzte_tage,
    rsa_fn.maennlich(geschlecht) as maennlich,
    false as konflikt_geschlecht,
    false as konflikt_geburtsjahr,
    false as mehrfach_bei_einer_kasse
from {{ ref('stammsaetze_fusioniert') }}
where not mehrere_saetze
