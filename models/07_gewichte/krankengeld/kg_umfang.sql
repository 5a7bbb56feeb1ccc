-- ÄB IV Nr. 4: what the t-tests need beyond the normal equations.
select
    zellen.lauf,
    sum(zellen.personen)::bigint as personen,
    sum(zellen.quadratsumme)::double as quadratsumme,
    regel.krankengeld_signifikanz::double as signifikanz
from {{ ref('kg_zellen') }} as zellen, {{ ref('regel') }} as regel
group by all
