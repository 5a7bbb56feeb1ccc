-- VB R.1.b.i: what a variant's own threshold adds to the spending that the regression explains. Only the few persons
-- above one of the two thresholds count.
-- depends_on: {{ ref('laeufe_varianten') }}
{{ config(materialized='in_scheiben', meta={'nur_wenn': ['laeufe_varianten', 'true']}) }}

with varianten as (
    select varianten.variante, varianten.schwellenwert, regel.risikopool_quote
    from {{ ref('modellvarianten') }} as varianten, {{ ref('regel') }} as regel
    where varianten.schwellenwert != regel.risikopool_schwellenwert
),

faelle as materialized (
    select
        laeufe.lauf, varianten.variante, personen.*,
        personen.risikopool - rsa_fn.risikopoolbetrag(
            personen.laokg + personen.risikopool, varianten.schwellenwert, varianten.risikopool_quote
        ) as mehr
    from {{ ref('vollerhebung') }} as personen
    inner join {{ ref('laeufe_gewichte') }} as laeufe on personen.lauf_id = laeufe.lauf_id and laeufe.mit_varianten
    inner join varianten on personen.risikopool > 0 or personen.laokg > varianten.schwellenwert
    where personen.in_regression and rsa_fn.in_scheibe(personen.person_id)
),

je_gruppe as (
    select lauf, variante, falte, unnest([agg_id] || kreise.rgg_ids) as gruppe_id, mehr
    from faelle
    inner join {{ ref('kreise') }} as kreise using (kreis_id)
    union all
    select lauf, variante, falte, gruppe_id, mehr
    from faelle
    inner join {{ ref('gruppenzugehoerigkeit') }} using (lauf_id, person_id)
)

select lauf, variante, falte, gruppe_id, sum(mehr) as ausgaben from je_gruppe
group by all
