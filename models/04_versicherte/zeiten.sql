-- VB F.0, G.0, H.0, I.0, J.0, S.1.a-d, T.6.a: the days of each record, its groups, and whether it counts as a head.
{{ config(materialized='view') }}

with laeufe as (
    select * from {{ ref('laeufe_versicherte') }}
    where mit_besetzung
)

select
    versicherte.lauf_id,
    versicherte.vorjahr_id,
    versicherte.person_id,
    saetze.kasse_id,
    kreise.kreis_id,
    -- T.6.a
    if(laeufe.blg_zuordnen, kreise.blg_id, null) as blg_id,
    -- FL 1.8, § 269 Abs. 3 SGB V: the WLG or the AusAGG takes the place of the AGG.
    versicherte.ausland,
    if(versicherte.ausland, coalesce(im_ausland.wlg_id, altersgruppen.ausagg_id), altersgruppen.agg_id) as agg_id,
    -- § 27 Abs. 1 Nr. 1, Abs. 4 RSAV: only in years that have these groups
    versicherte.emg_id as emg_der_person,
    if(versicherte.erwerbsgemindert_im_vorjahr, altersgruppen.emg_id, null) as emg_id,
    coalesce(if(versicherte.erwerbsgemindert, altersgruppen.kemg_id, null), altersgruppen.kagg_id) as kagg_id,
    -- F.0.c, S.1.b-d
    saetze.versichertentage,
    saetze.tage_krankengeld,
    saetze.tage_dmp,
    -- F.0.b: a head belongs to the Kasse of the last day, even with no day left. Elsewhere it counts where it has days.
    if(laeufe.koepfe_am_letzten_tag, versicherte.am_letzten_tag and saetze.letzter_tag, saetze.versichertentage > 0)
        as kopf,
    -- F.0.a, F.2.b: the head has a KAGG if the person has entitlement, at whichever Kasse.
    if(laeufe.koepfe_am_letzten_tag, kopf and versicherte.mit_anspruch, saetze.mit_anspruch) as kopf_krankengeld,
    saetze.tage_dmp > 0 and (kopf or not laeufe.koepfe_am_letzten_tag) as kopf_dmp,
    versicherte.mehrfach_bei_einer_kasse
from {{ ref('stammsaetze') }} as saetze
inner join {{ ref('versicherte') }} as versicherte
    on saetze.bestand_id = versicherte.bestand_id and saetze.person_id = versicherte.person_id
inner join laeufe on versicherte.lauf_id = laeufe.lauf_id
-- S.1.a: "versichertentagegenau" by each record's sex, but only one AGG with different sexes in the prior year
inner join {{ ref('altersgruppen') }} as altersgruppen
    on
        versicherte.lebensalter = altersgruppen.lebensalter
        and altersgruppen.maennlich = if(
            laeufe.geschlecht_je_satz and not versicherte.konflikt_vorjahr,
            rsa_fn.maennlich(saetze.geschlecht),
            versicherte.maennlich
        )
-- S.1.a: "versichertentagegenau" by each record's Kreis. F.0.a, J.0.a: by the person's.
inner join {{ ref('kreise') }} as kreise
    on kreise.kreis_id = if(laeufe.kreis_je_satz, saetze.kreis_id, versicherte.kreis_id)
left join {{ ref('auslandsversicherte') }} as im_ausland
    on versicherte.lauf_id = im_ausland.lauf_id and versicherte.person_id = im_ausland.person_id
where rsa_fn.in_scheibe(saetze.person_id) and rsa_fn.in_scheibe(versicherte.person_id)
