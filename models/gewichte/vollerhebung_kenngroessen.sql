-- VB Q.5, R.3.d: the Hundert-Prozent-Werte of the Vollerhebung and the KG-Erstattungsfaktor. One row per Lauf with
-- a regression. The refunds of a Kasse excluded for Krankengeld are left out with its insured.
-- depends_on: {{ ref('fehler_besetzung') }}
with summen as (
    select
        laeufe.lauf,
        coalesce(sum(summen.laokg), 0) as laokg,
        coalesce(sum(summen.tage_laokg), 0) as tage_laokg,
        coalesce(sum(summen.krankengeld), 0) as krankengeld,
        coalesce(sum(summen.tage_krankengeld), 0) as tage_krankengeld,
        -- The averages times their days
        coalesce(sum(summen.krankengeld_mit_anspruch), 0) as standardisiert
    from {{ ref('laeufe') }} as laeufe
    left join {{ ref('vollerhebung_summen') }} as summen on laeufe.lauf = summen.lauf
    where laeufe.regression
    group by all
),

erstattungen as (
    select faktoren.lauf, sum(if(kassen.ausschluss_kg, 0, faktoren.ekg)) as ekg
    from {{ ref('erstattungsfaktoren') }} as faktoren
    inner join {{ ref('kassen') }} as kassen on faktoren.lauf = kassen.lauf and faktoren.kasse_id = kassen.kasse_id
    group by all
)

select
    summen.lauf,
    case
        when summen.laokg > 0 then bekanntgabe(summen.laokg / summen.tage_laokg)
        else stopp(
            'Lauf ' || summen.lauf || ': the population of the regression is empty or has no spending (VB Q.2.a). '
            || 'Check the spending rows and kassen.ausschluss_laokg.'
        )
    end as hundert_prozent_wert_laokg,
    bekanntgabe((summen.krankengeld - erstattungen.ekg) / nullif(summen.tage_krankengeld, 0)) as hundert_prozent_wert_kg,
    bekanntgabe(if(summen.standardisiert = 0, 1, (summen.standardisiert - erstattungen.ekg) / summen.standardisiert))
        as erstattungsfaktor_kg
from summen
left join erstattungen on summen.lauf = erstattungen.lauf
