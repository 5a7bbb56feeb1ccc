-- VB R.1.b, D.1.b: technique. Spending, prediction and errors of the final regression, summed over persons in whole
-- numbers so that no sum depends on the order of the rows. The result is in euros again.
{{ config(materialized='in_scheiben') }}

with laeufe as (
    select laeufe.lauf, laeufe.lauf_id, werte.hundert_prozent_wert_laokg::double as mittel
    from {{ ref('laeufe') }} as laeufe
    inner join {{ ref('vollerhebung_kenngroessen') }} as werte on laeufe.lauf = werte.lauf
    where laeufe.regression
),

-- In units of the 12th decimal. Every group has a row, also an excluded or a reference group.
koeffizienten as (
    select
        laeufe.lauf_id, gruppen.gruppe_id, gewichte.art = 'hmg' as ist_hmg,
        (gewichte.regressionskoeffizient * 1000000 * 1000000)::bigint as wert
    from {{ ref('gewichte_risikomerkmale') }} as gewichte
    inner join laeufe on gewichte.lauf = laeufe.lauf
    inner join {{ ref('gezahlte_gruppen') }} as gruppen on gewichte.risikogruppe = gruppen.risikogruppe
    where gewichte.rechnung = 'endgueltig'
),

kreise as (
    select
        laeufe.lauf_id,
        laeufe.mittel,
        kreise.kreis_id,
        left(kreise.kreis, 2)::tinyint as land,
        coalesce(sum(koeffizienten.wert), 0)::bigint as wert
    from laeufe
    cross join {{ ref('kreise') }} as kreise
    left join koeffizienten on laeufe.lauf_id = koeffizienten.lauf_id and koeffizienten.gruppe_id in kreise.rgg_ids
    group by all
),

weitere as (
    select lauf_id, person_id, count(*) filter (ist_hmg) as anzahl_hmg, sum(wert)::bigint as wert
    from {{ ref('gruppenzugehoerigkeit') }}
    inner join koeffizienten using (lauf_id, gruppe_id)
    group by all
),

personen as (
    select
        personen.lauf_id,
        personen.agg_id,
        kreise.land,
        coalesce(weitere.anzahl_hmg, 0)::smallint as anzahl_hmg,
        personen.verstorben,
        personen.versichertentage as tage,
        personen.laokg,
        agg.wert + kreise.wert + coalesce(weitere.wert, 0) as je_tag,
        personen.laokg::double as ist,
        ist - je_tag / 1e12 * tage as fehler,
        ist - kreise.mittel * tage as abweichung
    from {{ ref('vollerhebung') }} as personen
    inner join kreise on personen.lauf_id = kreise.lauf_id and personen.kreis_id = kreise.kreis_id
    inner join koeffizienten as agg on personen.lauf_id = agg.lauf_id and personen.agg_id = agg.gruppe_id
    left join weitere on personen.lauf_id = weitere.lauf_id and personen.person_id = weitere.person_id
    where personen.in_regression and rsa_fn.in_scheibe(personen.person_id)
)

select
    lauf_id,
    agg_id,
    land,
    anzahl_hmg,
    verstorben,
    rsa_fn.betragsklasse(ist) as ausgabenklasse,
    rsa_fn.betragsklasse(je_tag / 1e12 * tage) as zuweisungsklasse,
    count(*) as versicherte,
    sum(tage) as versichertentage,
    sum(laokg) as ausgaben,
    sum((je_tag / 1e6 * tage)::bigint) * 0.000001 as vorhersage,
    sum((abs(fehler) * 1e6)::bigint) * 0.000001 as fehler_absolut,
    sum((abs(abweichung) * 1e6)::bigint) * 0.000001 as abweichung_absolut,
    sum((fehler * fehler / tage * 100)::bigint) * 0.01 as fehler_quadriert,
    sum((abweichung * abweichung / tage * 100)::bigint) * 0.01 as abweichung_quadriert
from personen
group by all
