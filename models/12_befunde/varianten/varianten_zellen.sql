-- VB R.1.b: technique. Each variant's spending, predictions and errors, summed over persons in whole numbers so that no
-- sum depends on the order of the rows. A column that ends in `_kv` is cross-validated: each person is predicted by the
-- fit on the other folds. Amounts are in units of the 9th decimal, and squares of the 4th.
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_varianten', 'true']}) }}

with modelle as (
    select laeufe.lauf, laeufe.lauf_id, laeufe.bestand_id, rechnungen.rechnung, varianten.*
    from {{ ref('laeufe_varianten') }} as laeufe
    inner join {{ ref('rechnungen') }} as rechnungen
        on laeufe.lauf = rechnungen.lauf and rechnungen.zum_vergleich and rechnungen.mit_rgg
    inner join {{ ref('modellvarianten') }} as varianten on rechnungen.variante = varianten.variante
),

geschaetzt as (
    select
        modelle.lauf_id, modelle.variante_id, gruppen.gruppe_id, regression.ohne_falte,
        (regression.koeffizient * 1000000 * 1000000)::bigint as wert
    from {{ ref('regression_varianten') }} as regression
    inner join modelle using (lauf, rechnung)
    inner join {{ ref('modellgruppen') }} as gruppen using (risikogruppe)
),

falten as (
    select distinct lauf_id, ohne_falte as falte from geschaetzt
    where ohne_falte is not null
),

-- In units of the 12th decimal. A group without a row in a fit predicts 0.
koeffizienten as (
    select
        lauf_id, variante_id, falte, gruppe_id,
        sum(if(ohne_falte is null, wert, 0))::bigint as wert,
        sum(if(ohne_falte = falte, wert, 0))::bigint as wert_kv
    from geschaetzt
    inner join falten using (lauf_id)
    group by all
),

rgg as (select kreis_id, unnest(rgg_ids) as gruppe_id from {{ ref('kreise') }}),

agg as (select * exclude (gruppe_id), gruppe_id as agg_id from koeffizienten),

je_kreis as (
    select lauf_id, variante_id, falte, kreis_id, sum(wert)::bigint as wert, sum(wert_kv)::bigint as wert_kv
    from koeffizienten
    inner join rgg using (gruppe_id)
    group by all
),

personen as materialized (
    select * from {{ ref('vollerhebung') }}
    where in_regression and falte is not null and rsa_fn.in_scheibe(person_id)
),

weitere as (
    select lauf_id, variante_id, person_id, sum(wert)::bigint as wert, sum(wert_kv)::bigint as wert_kv
    from personen
    inner join {{ ref('gruppenzugehoerigkeit') }} using (lauf_id, person_id)
    inner join koeffizienten using (lauf_id, falte, gruppe_id)
    group by all
),

vorhersagen as materialized (
    select
        lauf_id,
        variante_id,
        person_id,
        personen.versichertentage as tage,
        -- R.1.b.i
        personen.laokg + personen.risikopool as brutto,
        (
            if(
                brutto > modelle.schwellenwert,
                brutto - rsa_fn.risikopoolbetrag(brutto, modelle.schwellenwert, regel.risikopool_quote),
                brutto
            )::double * 1e9
        )::bigint as ausgaben,
        ((coalesce(agg.wert, 0) + coalesce(je_kreis.wert, 0) + coalesce(weitere.wert, 0)) / 1e3 * tage)::bigint
            as vorhersage,
        ((coalesce(agg.wert_kv, 0) + coalesce(je_kreis.wert_kv, 0) + coalesce(weitere.wert_kv, 0)) / 1e3 * tage)::bigint
            as vorhersage_kv
    from personen
    inner join modelle using (lauf_id)
    cross join {{ ref('regel') }} as regel
    left join agg using (lauf_id, variante_id, falte, agg_id)
    left join je_kreis using (lauf_id, variante_id, falte, kreis_id)
    left join weitere using (lauf_id, variante_id, person_id)
),

gesamt as (
    select
        lauf_id,
        variante_id,
        count(*) as versicherte,
        sum(tage) as tage,
        sum(ausgaben) as ausgaben,
        {% for name in ['', '_kv'] %}
            sum(vorhersage{{ name }}) as vorhersage{{ name }},
            sum(abs(ausgaben - vorhersage{{ name }})) as fehler_absolut{{ name }},
            sum((((ausgaben - vorhersage{{ name }}) / 1e7) ^ 2 / tage)::hugeint) as fehler_quadriert{{ name }},
        {% endfor %}
        sum(abs(ausgaben - mittel.netto * 1e9 * tage)::bigint) as abweichung_absolut,
        sum((((ausgaben / 1e9 - mittel.netto * tage) * 100) ^ 2 / tage)::hugeint) as abweichung_quadriert,
        sum((((brutto::double - mittel.brutto_je_tag * tage) * 100) ^ 2 / tage)::hugeint) as abweichung_brutto
    from vorhersagen
    inner join {{ ref('varianten_mittel') }} as mittel using (lauf_id, variante_id)
    group by all
),

merkmale as (
    select lauf_id, person_id, auspraegung_id
    from {{ ref('personenmerkmale') }}
    inner join {{ ref('auspraegungen') }} using (merkmal, auspraegung)
    where rsa_fn.in_scheibe(person_id)
),

je_auspraegung as (
    select
        lauf_id, variante_id, auspraegung_id,
        count(*) as versicherte, sum(tage) as tage, sum(ausgaben) as ausgaben,
        sum(vorhersage) as vorhersage, sum(vorhersage_kv) as vorhersage_kv
    from vorhersagen
    inner join merkmale using (lauf_id, person_id)
    group by all
),

saetze as (
    select laeufe.lauf_id, saetze.person_id, saetze.kasse_id, saetze.versichertentage
    from {{ ref('stammsaetze') }} as saetze
    inner join {{ ref('laeufe_varianten') }} as laeufe on saetze.bestand_id = laeufe.bestand_id
    where rsa_fn.in_scheibe(saetze.person_id)
),

-- A person is shared among their Kassen by days.
je_kasse as (
    select
        lauf_id, variante_id, kasse_id,
        sum((ausgaben * (saetze.versichertentage / tage))::bigint) as ausgaben,
        sum((vorhersage * (saetze.versichertentage / tage))::bigint) as vorhersage,
        sum((vorhersage_kv * (saetze.versichertentage / tage))::bigint) as vorhersage_kv
    from vorhersagen
    inner join saetze using (lauf_id, person_id)
    group by all
)

select * from gesamt
union all by name
select * from je_auspraegung
union all by name
select * from je_kasse
