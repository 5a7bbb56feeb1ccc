-- VB C.2, C.3, F.0, Q.2, Q.3, R.4: the insured of a Lauf, with the groups of their leading record.
{{ config(materialized='in_scheiben') }}

with vorjahr as (
    select * from {{ ref('vorjahr') }}
    where rsa_fn.in_scheibe(person_id)
),

personen as (
    select
        laeufe.lauf_id,
        laeufe.vorjahr_id,
        laeufe.krankengeld_regression,
        laeufe.kreis = 'vorjahr' as kreis_des_vorjahres,
        stammdaten.tage_erwerbsminderung >= bestaende.emg_mindesttage as erwerbsgemindert,
        stammdaten.*,
        -- § 2 Abs. 2 RSAV
        least(greatest(laeufe.berichtsjahr - stammdaten.geburtsjahr, 0), 130)::smallint as lebensalter
    from {{ ref('stammdaten') }} as stammdaten
    inner join {{ ref('laeufe') }} as laeufe on stammdaten.bestand_id = laeufe.bestand_id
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
    -- VB F.0.a
    if(personen.kreis_des_vorjahres, coalesce(vorjahr.kreis_id, 0), personen.kreis_id)::smallint as kreis_id,
    -- VB F.0.b: a Grundlagenbescheid counts a head only where one record has the last day and none reports a death.
    personen.letzte_tage = 1 and not personen.verstorben as am_letzten_tag,
    personen.verstorben,
    personen.erwerbsgemindert,
    vorjahr.erwerbsgemindert is true as erwerbsgemindert_im_vorjahr,
    personen.versichertentage,
    personen.tage_krankengeld,
    personen.mehrfach_bei_einer_kasse,
    altersgruppen.agg_id,
    altersgruppen.kagg_id,
    case vorjahr.kostenerstattung when 13 then altersgruppen.keg_13_id when 53 then altersgruppen.keg_53_id end
        as keg_id,
    vorjahr.person_id is not null as mit_vorjahr,
    vorjahr.ausland is true as ausland,
    vorjahr.konflikt_geschlecht is true as konflikt_vorjahr,
    personen.konflikt_geschlecht or konflikt_vorjahr or personen.ausschluss_laokg as ausschluss_laokg,
    -- The ÄB excludes nobody for different sexes.
    (personen.konflikt_geschlecht and not personen.krankengeld_regression)
    or konflikt_vorjahr
    or personen.ausschluss_kg as ausschluss_kg
from personen
inner join {{ ref('altersgruppen') }} as altersgruppen
    on personen.lebensalter = altersgruppen.lebensalter and personen.maennlich = altersgruppen.maennlich
left join vorjahr on personen.vorjahr_id = vorjahr.bestand_id and personen.person_id = vorjahr.person_id
