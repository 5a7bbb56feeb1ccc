-- VB R.1.b: what the standard errors need beyond the normal equations.
select
    lauf,
    sum(versicherte_laokg)::bigint as personen,
    sum(quadratsumme_mal_100) / 100 as quadratsumme,
    null::double as signifikanz
from {{ ref('vollerhebung_summen') }}
group by all
