-- VB S.1.a-d, T.6.a: the days of each record as reported, with the groups of its own sex and Kreis.
-- One row per Lauf and master record. With different sexes in the prior year, the leading record's sex holds.
{{ config(materialized='view') }}

select
    versicherte.lauf_id,
    versicherte.vorjahr_id,
    versicherte.person_id,
    saetze.kasse_id,
    saetze.kreis_id,
    kreise.blg_id,
    versicherte.ausland,
    if(versicherte.ausland, altersgruppen.ausagg_id, altersgruppen.agg_id) as agg_id,
    versicherte.keg_id,
    altersgruppen.kagg_id,
    saetze.versichertentage,
    saetze.tage_krankengeld,
    saetze.tage_dmp,
    versicherte.mehrfach_bei_einer_kasse
from {{ ref('stammsaetze') }} as saetze
inner join {{ ref('versicherte') }} as versicherte
    on saetze.bestand_id = versicherte.bestand_id and saetze.person_id = versicherte.person_id
inner join {{ ref('altersgruppen') }} as altersgruppen
    on
        versicherte.lebensalter = altersgruppen.lebensalter
        and if(versicherte.konflikt_vorjahr, versicherte.maennlich, saetze.geschlecht = 2) = altersgruppen.maennlich
inner join {{ ref('kreise') }} as kreise on saetze.kreis_id = kreise.kreis_id
where in_scheibe(saetze.person_id) and in_scheibe(versicherte.person_id)
