-- VB R.4.a: the HMG of the Lauf's insured, those excluded under § 19 RSAV included.
{{ config(materialized='view') }}

select
    laeufe.lauf,
    personen.pseudonym,
    gruppen.risikogruppe as hmg
from {{ ref('hmg') }} as hmg
inner join {{ ref('versicherte') }} as versicherte
    on hmg.bestand_id = versicherte.vorjahr_id and hmg.person_id = versicherte.person_id
inner join {{ ref('personen') }} as personen on hmg.person_id = personen.person_id
inner join {{ ref('laeufe_versicherte') }} as laeufe on versicherte.lauf_id = laeufe.lauf_id and laeufe.mit_besetzung
inner join {{ ref('gruppen') }} as gruppen on hmg.hmg_id = gruppen.gruppe_id
where not laeufe.bereinigt
