-- VB R.1.b: technique. What the standard errors need beyond the normal equations: the number of persons and y'Wy, which
-- is summed in whole hundredths so that it does not depend on the order.
select
    laeufe.lauf,
    count(*) as personen,
    sum((personen.laokg::double ^ 2 / personen.versichertentage * 100)::bigint) / 100 as quadratsumme,
    -- R.1.b drops no group for want of significance.
    null::double as signifikanz
from {{ ref('vollerhebung') }} as personen
inner join {{ ref('laeufe_gewichte') }} as laeufe on personen.lauf_id = laeufe.lauf_id
where personen.in_regression
group by all
