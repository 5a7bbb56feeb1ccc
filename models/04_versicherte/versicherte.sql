-- VB C.2, C.3, F.0, Q.2, Q.3, R.4, § 8 Abs. 5 RSAV: the insured of a Lauf, with the groups of their leading record.
{{ config(materialized='in_scheiben') }}

with vorjahr as (
    select * from {{ ref('vorjahr') }}
    where rsa_fn.in_scheibe(person_id)
),

personen as (
    select
        laeufe.lauf_id,
        laeufe.vorjahr_id,
        laeufe.kreis_des_vorjahres,
        laeufe.ausschluss_kg_bei_konflikt,
        stammdaten.*,
        -- ÄB II
        stammdaten.tage_erwerbsminderung >= bestaende.emg_mindesttage as erwerbsgemindert,
        -- § 2 Abs. 2 RSAV. The table altersgruppen ends at 130.
        least(rsa_fn.alter_im_jahr(laeufe.berichtsjahr, stammdaten.geburtsjahr), 130)::smallint as lebensalter
    from {{ ref('stammdaten') }} as stammdaten
    inner join {{ ref('laeufe_versicherte') }} as laeufe on stammdaten.bestand_id = laeufe.bestand_id
    inner join {{ ref('bestaende') }} as bestaende on stammdaten.bestand_id = bestaende.bestand_id
    where rsa_fn.in_scheibe(stammdaten.person_id)
)

select
    personen.lauf_id,
    personen.bestand_id,
    personen.vorjahr_id,
    personen.person_id,
    personen.lebensalter,
    personen.maennlich,
    -- F.0.a: by the prior year's Kreis, and RGG0000 for those who are not in that year. Q.3.a: by this year's.
    if(personen.kreis_des_vorjahres, coalesce(vorjahr.kreis_id, rsa_fn.unplausibler_kreis()), personen.kreis_id)
        as kreis_id,
    -- F.0.b: a Grundlagenbescheid counts a head only where one record has the last day and none reports a death.
    personen.letzte_tage = 1 and not personen.verstorben as am_letzten_tag,
    personen.verstorben,
    -- F.0.a: more than 0 days with entitlement to Krankengeld, in any record and before surplus days are deducted
    personen.mit_anspruch,
    personen.erwerbsgemindert,
    vorjahr.erwerbsgemindert is true as erwerbsgemindert_im_vorjahr,
    personen.versichertentage,
    personen.tage_krankengeld,
    personen.mehrfach_bei_einer_kasse,
    -- Q.3.a, Q.3.c: AGG and KAGG by age and sex; the KEG by age and the prior year's Kostenerstattung (§ 13 or § 53)
    altersgruppen.agg_id,
    altersgruppen.kagg_id,
    case vorjahr.kostenerstattung when 13 then altersgruppen.keg_13_id when 53 then altersgruppen.keg_53_id end
        as keg_id,
    -- § 27 Abs. 1 Nr. 1, Abs. 4 RSAV: only in years that have these groups
    if(erwerbsgemindert_im_vorjahr, altersgruppen.emg_id, null) as emg_id,
    if(personen.erwerbsgemindert, altersgruppen.kemg_id, null) as kemg_id,
    vorjahr.person_id is not null as mit_vorjahr,
    -- Q.3.b
    vorjahr.ausland is true as ausland,
    vorjahr.konflikt_geschlecht is true as konflikt_vorjahr,
    -- Q.2.a, Q.2.b: insured of an excluded Kasse, and those with different sexes in either year
    personen.ausschluss_laokg or personen.konflikt_geschlecht or konflikt_vorjahr as ausschluss_laokg,
    personen.ausschluss_kg or (personen.konflikt_geschlecht and personen.ausschluss_kg_bei_konflikt) or konflikt_vorjahr
        as ausschluss_kg
from personen
inner join {{ ref('altersgruppen') }} as altersgruppen
    on personen.lebensalter = altersgruppen.lebensalter and personen.maennlich = altersgruppen.maennlich
left join vorjahr on personen.vorjahr_id = vorjahr.bestand_id and personen.person_id = vorjahr.person_id
