-- FL 1.1, 1.3.2, 1.6, 1.8, VB S.1.a: what the prior year decides. With different sexes in that year, a person gets no
-- AusAGG, KEG, EMG or HMG.
{{ config(materialized='in_scheiben') }}

select
    stammdaten.bestand_id,
    stammdaten.person_id,
    greatest(bestaende.berichtsjahr - stammdaten.geburtsjahr, 0)::smallint as lebensalter,
    lebensalter < bestaende.kind_unter as kind,
    stammdaten.maennlich,
    stammdaten.kreis_id,
    bestaende.kalendertage,
    least(stammdaten.versichertentage, bestaende.kalendertage)::smallint as versichertentage,
    stammdaten.versichertentage < bestaende.m2q_mindesttage as kurz_versichert,
    stammdaten.blutreinigung,
    stammdaten.konflikt_geschlecht,
    not stammdaten.konflikt_geschlecht and stammdaten.tage_ausland >= bestaende.ausland_mindesttage as ausland,
    case
        when stammdaten.konflikt_geschlecht or ausland then null
        when stammdaten.tage_kostenerstattung_13 >= bestaende.keg_mindesttage then 13
        when stammdaten.tage_kostenerstattung_53 >= bestaende.keg_mindesttage then 53
    end::tinyint as kostenerstattung,
    -- § 27 Abs. 1 Nr. 1 RSAV
    not stammdaten.konflikt_geschlecht and not ausland and stammdaten.tage_erwerbsminderung >= bestaende.emg_mindesttage
        as erwerbsgemindert,
    not stammdaten.konflikt_geschlecht and not ausland and kostenerstattung is null as mit_hmg
from {{ ref('stammdaten') }} as stammdaten
inner join {{ ref('bestaende') }} as bestaende on stammdaten.bestand_id = bestaende.bestand_id
where bestaende.ist_vorjahr and rsa_fn.in_scheibe(stammdaten.person_id)
