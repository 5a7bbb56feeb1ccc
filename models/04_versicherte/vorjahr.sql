-- FL 1.1, 1.3.2, 1.6, 1.8, VB S.1.a, § 8 Abs. 5 RSAV: what the prior year decides.
{{ config(materialized='in_scheiben') }}

select
    stammdaten.bestand_id,
    stammdaten.person_id,
    -- FL 1.1, 1.3.2.4.3: the limits of diagnoses go by the age in the diagnosis year.
    rsa_fn.alter_im_jahr(bestaende.berichtsjahr, stammdaten.geburtsjahr) as lebensalter,
    lebensalter < bestaende.kind_unter as kind,
    stammdaten.maennlich,
    stammdaten.kreis_id,
    -- FL 1.3.2.4.1: the share of the year by which BT are annualised
    bestaende.kalendertage,
    least(stammdaten.versichertentage, bestaende.kalendertage)::smallint as versichertentage,
    -- FL 1.3.2.3
    stammdaten.versichertentage < bestaende.m2q_mindesttage as kurz_versichert,
    -- FL 1.3.3.4
    stammdaten.blutreinigung,
    -- VB S.1.a: with different sexes, a person gets none of the groups below.
    stammdaten.konflikt_geschlecht,
    -- FL 1.8: AusAGG, and none of the others
    not stammdaten.konflikt_geschlecht and stammdaten.tage_ausland >= bestaende.ausland_mindesttage as ausland,
    -- FL 1.6: KEG, where § 13 Abs. 2 SGB V goes before § 53 Abs. 4
    case
        when stammdaten.konflikt_geschlecht or ausland then null
        when stammdaten.tage_kostenerstattung_13 >= bestaende.keg_mindesttage then 13
        when stammdaten.tage_kostenerstattung_53 >= bestaende.keg_mindesttage then 53
    end::tinyint as kostenerstattung,
    -- § 27 Abs. 1 Nr. 1 RSAV: EMG
    not stammdaten.konflikt_geschlecht and not ausland and stammdaten.tage_erwerbsminderung >= bestaende.emg_mindesttage
        as erwerbsgemindert,
    -- FL 1.6, 1.8: HMG
    not stammdaten.konflikt_geschlecht and not ausland and kostenerstattung is null as mit_hmg
from {{ ref('stammdaten') }} as stammdaten
inner join {{ ref('bestaende') }} as bestaende on stammdaten.bestand_id = bestaende.bestand_id
where
    bestaende.ist_vorjahr and not {{ ist_angeschnitten('stammdaten.bestand_id') }}
    and rsa_fn.in_scheibe(stammdaten.person_id)
union all by name
-- A forecast compares claims of part of a year. Satzart 111 says less of a person than Satzart 100, so in both it
-- takes everyone as insured throughout, in Germany, and without dialysis or Kostenerstattung.
select
    bestand_id, person_id, rsa_fn.alter_im_jahr(bestaende.berichtsjahr, geburtsjahr) as lebensalter,
    lebensalter < bestaende.kind_unter as kind, maennlich, kreis_id, bestaende.kalendertage,
    bestaende.kalendertage as versichertentage, false as kurz_versichert, false as blutreinigung,
    false as konflikt_geschlecht, false as ausland, false as erwerbsgemindert, true as mit_hmg
from {{ ref('stammdaten') }}
inner join {{ ref('bestaende') }} as bestaende using (bestand_id)
where {{ ist_angeschnitten('bestand_id') }} and rsa_fn.in_scheibe(person_id)
