-- VB R.1.b, D.1.b: how well the final regression fits its own population. A person has the spending a and d insured
-- days; p is the prediction per day, and m the Hundert-Prozent-Wert. `fehler` is a - d p and `abweichung` is a - d m.
with summen as (
    select
        laeufe.lauf,
        laeufe.berichtsjahr,
        sum(zellen.versicherte)::bigint as versicherte,
        sum(zellen.versichertentage)::bigint as versichertentage,
        sum(zellen.fehler_absolut) as fehler_absolut,
        sum(zellen.abweichung_absolut) as abweichung_absolut,
        sum(zellen.fehler_quadriert) as fehler_quadriert,
        sum(zellen.abweichung_quadriert) as abweichung_quadriert
    from {{ ref('guete_zellen') }} as zellen
    inner join {{ ref('laeufe') }} as laeufe on zellen.lauf_id = laeufe.lauf_id
    group by all
),

-- Groups that were merged share one coefficient. The AGG stand for the constant.
koeffizienten as (
    select lauf, count(distinct coalesce(geschaetzt_mit, risikogruppe)) as regressoren
    from {{ ref('standardfehler') }}
    group by all
)

select
    lauf,
    versicherte,
    versichertentage,
    -- R², weighted by days as the regression is: 1 - sum((a - d p)² / d) / sum((a - d m)² / d)
    (1 - fehler_quadriert / nullif(abweichung_quadriert, 0))::decimal(18, 6) as r2,
    -- Cumming's Prediction Measure: 1 - sum(|a - d p|) / sum(|a - d m|)
    (1 - fehler_absolut / nullif(abweichung_absolut, 0))::decimal(18, 6) as cpm,
    -- The mean absolute prediction error per insured year
    rsa_fn.auf_cent(fehler_absolut / versichertentage * rsa_fn.kalendertage(berichtsjahr)) as mape,
    regressoren,
    -- The adjusted R²: 1 - (1 - R²) (n - 1) / (n - k), for n insured and k regressors
    (
        1 - fehler_quadriert / nullif(abweichung_quadriert, 0)
        * (versicherte - 1) / nullif(greatest(versicherte - regressoren, 0), 0)
    )::decimal(18, 6) as r2_adjustiert
from summen
inner join koeffizienten using (lauf)
