-- VB R.1.b: how well each variant predicts, by the measures of `modellguete`.
with summen as (select * from {{ ref('varianten_summen') }}),

je_einheit as (
    select
        lauf, variante, stichprobe,
        sum(abs(ausgaben - vorhersage)) filter (kasse_id is not null) as fehler_kassen,
        sum(abs(ausgaben - vorhersage)) filter (merkmal = 'kreis') as fehler_kreise
    from summen
    group by all
),

-- Groups that were merged share one coefficient.
koeffizienten as (
    select lauf, variante, count(distinct coalesce(geschaetzt_mit, risikogruppe)) as regressoren
    from {{ ref('varianten_koeffizienten') }}
    group by all
)

select
    lauf,
    variante,
    stichprobe,
    regressoren,
    rsa_fn.bekanntgabe(1 - fehler_quadriert / nullif(abweichung_quadriert, 0)) as r2,
    -- The Risikopool amount is added to spending and prediction alike, so the errors stay.
    rsa_fn.bekanntgabe(1 - fehler_quadriert / nullif(abweichung_brutto, 0)) as r2_mit_risikopool,
    rsa_fn.bekanntgabe(1 - fehler_absolut / nullif(abweichung_absolut, 0)) as cpm,
    rsa_fn.bekanntgabe(fehler_absolut / versichertentage * rsa_fn.kalendertage(berichtsjahr)) as mape,
    rsa_fn.bekanntgabe(fehler_kassen / versichertentage * rsa_fn.kalendertage(berichtsjahr)) as mape_kassen,
    rsa_fn.bekanntgabe(fehler_kreise / versichertentage * rsa_fn.kalendertage(berichtsjahr)) as mape_kreise
from summen
inner join je_einheit using (lauf, variante, stichprobe)
inner join koeffizienten using (lauf, variante)
where merkmal is null and kasse_id is null
