-- ÄB II, IV Nr. 1-3: the sums behind the Krankengeld regression. It takes those with a day of entitlement; K-EMG comes
-- on top of K-AGG. Weights are in days rather than years.
{{ config(materialized='in_scheiben') }}

with personen as (
    select
        laeufe.lauf,
        personen.kagg_id,
        versicherte.kemg_id,
        -- Nr. 2, 3: the deceased are not annualised and have the weight of a whole year.
        if(versicherte.verstorben, rsa_fn.kalendertage(laeufe.berichtsjahr), personen.versichertentage) as gewicht,
        personen.krankengeld
        / if(versicherte.verstorben, 1, personen.tage_krankengeld / rsa_fn.kalendertage(laeufe.berichtsjahr))
            as annualisiert
    from {{ ref('laeufe_gewichte') }} as laeufe
    inner join {{ ref('vollerhebung') }} as personen on laeufe.lauf_id = personen.lauf_id
    inner join {{ ref('versicherte') }} as versicherte
        on laeufe.lauf_id = versicherte.lauf_id and personen.person_id = versicherte.person_id
    where
        laeufe.krankengeld_regression and personen.in_krankengeld and personen.tage_krankengeld > 0
        and rsa_fn.in_scheibe(personen.person_id) and rsa_fn.in_scheibe(versicherte.person_id)
)

select
    lauf,
    kagg_id,
    kemg_id,
    count(*) as personen,
    sum(gewicht) as tage,
    sum((gewicht * annualisiert)::decimal(28, 8)) as ausgaben,
    sum((gewicht * annualisiert ^ 2)::decimal(32, 6)) as quadratsumme
from personen
group by all
