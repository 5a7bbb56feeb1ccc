-- VB F.0, G.0, H.0, I.0, J.0, S.1.a-d, T.6.a: the days of each record, its groups, and whether it counts as a head. A
-- record keeps its own sex where the Lauf counts days, unless the prior year has different sexes, and its own Kreis in
-- the Jahresausgleich; otherwise the person's hold.
{{ config(materialized='view') }}

with laeufe as (
    select lauf_id, ist_gb, zaehlung = 'tage' as eigenes_geschlecht, kreis = 'je_satz' as eigener_kreis
    from {{ ref('laeufe') }}
    where mit_besetzung
)

select
    versicherte.lauf_id,
    versicherte.vorjahr_id,
    versicherte.person_id,
    saetze.kasse_id,
    kreise.kreis_id,
    if(laeufe.ist_gb, null, kreise.blg_id) as blg_id,
    versicherte.ausland,
    if(versicherte.ausland, altersgruppen.ausagg_id, altersgruppen.agg_id) as agg_id,
    versicherte.keg_id,
    -- § 27 Abs. 1 Nr. 1, Abs. 4 RSAV: only in years that have these groups
    if(versicherte.erwerbsgemindert_im_vorjahr, altersgruppen.emg_id, null) as emg_id,
    coalesce(if(versicherte.erwerbsgemindert, altersgruppen.kemg_id, null), altersgruppen.kagg_id) as kagg_id,
    saetze.versichertentage,
    saetze.tage_krankengeld,
    saetze.tage_dmp,
    if(laeufe.ist_gb, versicherte.am_letzten_tag and saetze.letzter_tag, saetze.versichertentage > 0) as kopf,
    saetze.mit_anspruch and (kopf or not laeufe.ist_gb) as kopf_krankengeld,
    saetze.tage_dmp > 0 and (kopf or not laeufe.ist_gb) as kopf_dmp,
    versicherte.mehrfach_bei_einer_kasse
from {{ ref('stammsaetze') }} as saetze
inner join {{ ref('versicherte') }} as versicherte
    on saetze.bestand_id = versicherte.bestand_id and saetze.person_id = versicherte.person_id
inner join laeufe on versicherte.lauf_id = laeufe.lauf_id
inner join {{ ref('altersgruppen') }} as altersgruppen
    on
        versicherte.lebensalter = altersgruppen.lebensalter
        and if(
            laeufe.eigenes_geschlecht and not versicherte.konflikt_vorjahr, saetze.geschlecht = 2, versicherte.maennlich
        )
        = altersgruppen.maennlich
inner join
    {{ ref('kreise') }} as kreise
    on if(laeufe.eigener_kreis, saetze.kreis_id, versicherte.kreis_id) = kreise.kreis_id
where rsa_fn.in_scheibe(saetze.person_id) and rsa_fn.in_scheibe(versicherte.person_id)
