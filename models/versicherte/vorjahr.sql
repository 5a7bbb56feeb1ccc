-- FL 1.1, 1.6, 1.8, VB S.1.a: what the prior year decides. One row per prior year and person.
-- With different sexes in that year, a person gets neither AusAGG nor KEG nor HMG.
{{ config(materialized='view') }}

select
    stammdaten.bestand_id,
    stammdaten.person_id,
    greatest(bestaende.berichtsjahr - stammdaten.geburtsjahr, 0)::smallint as lebensalter,
    stammdaten.maennlich,
    kalendertage(bestaende.berichtsjahr) as kalendertage,
    least(stammdaten.versichertentage, kalendertage(bestaende.berichtsjahr))::smallint as versichertentage,
    stammdaten.blutreinigung,
    stammdaten.konflikt_geschlecht,
    not stammdaten.konflikt_geschlecht and stammdaten.tage_ausland >= regel.ausland_mindesttage as ausland,
    case
        when stammdaten.konflikt_geschlecht or ausland then null
        when stammdaten.tage_kostenerstattung_13 >= regel.keg_mindesttage then 13
        when stammdaten.tage_kostenerstattung_53 >= regel.keg_mindesttage then 53
    end::tinyint as kostenerstattung,
    not stammdaten.konflikt_geschlecht and not ausland and kostenerstattung is null as mit_hmg
from {{ ref('stammdaten') }} as stammdaten
inner join {{ ref('bestaende') }} as bestaende on stammdaten.bestand_id = bestaende.bestand_id
cross join {{ ref('regel') }} as regel
where bestaende.ist_vorjahr and in_scheibe(stammdaten.person_id)
