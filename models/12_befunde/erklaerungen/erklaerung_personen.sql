-- FL 1.6, 1.8, VB S.1.a: a person, and what the prior year decides.
{{ config(materialized='view', tags='bewertung') }}

select
    laeufe.lauf,
    personen.pseudonym,
    laeufe.lauf_id,
    laeufe.vorjahr_id,
    personen.person_id,
    versicherte.person_id is not null as versichert,
    versicherte.lebensalter,
    versicherte.maennlich,
    vorjahr.person_id is not null as mit_vorjahr,
    vorjahr.versichertentage as tage_vorjahr,
    vorjahr.konflikt_geschlecht,
    vorjahr.ausland,
    im_ausland.wohnstaat,
    im_ausland.wlg,
    vorjahr.kostenerstattung,
    stammdaten.tage_ausland,
    if(vorjahr.kostenerstattung = 13, stammdaten.tage_kostenerstattung_13, stammdaten.tage_kostenerstattung_53)
        as tage_kostenerstattung,
    bestaende.ausland_mindesttage,
    bestaende.keg_mindesttage,
    bestaende.m2q_mindesttage,
    bestaende.berichtsjahr as vorjahr
from {{ ref('personen') }} as personen
cross join {{ ref('laeufe') }} as laeufe
left join {{ ref('bestaende') }} as bestaende on laeufe.vorjahr_id = bestaende.bestand_id
left join {{ ref('versicherte') }} as versicherte
    on personen.person_id = versicherte.person_id and laeufe.lauf_id = versicherte.lauf_id
left join {{ ref('vorjahr') }} as vorjahr
    on personen.person_id = vorjahr.person_id and laeufe.vorjahr_id = vorjahr.bestand_id
left join {{ ref('stammdaten') }} as stammdaten
    on personen.person_id = stammdaten.person_id and laeufe.vorjahr_id = stammdaten.bestand_id
left join {{ ref('auslandsversicherte') }} as im_ausland
    on personen.person_id = im_ausland.person_id and laeufe.lauf_id = im_ausland.lauf_id
