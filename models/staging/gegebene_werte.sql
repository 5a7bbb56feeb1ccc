-- VB P.0: the single values that the input supplies. One row per Lauf and name.
-- Given key figures count only beside given Zuschläge, and then take precedence over `parameter`.
with laeufe as (select * from {{ ref('laeufe') }}),

werte as (
    select laeufe.lauf, kenngroessen.name, kenngroessen.wert, 1 as rang
    from laeufe
    inner join {{ eingabe('kenngroessen') }} as kenngroessen on laeufe.lauf = coalesce(kenngroessen.lauf, laeufe.lauf)
    where laeufe.zuschlaege_gegeben
    union all
    select laeufe.lauf, parameter.name, parameter.wert, 2 as rang
    from laeufe, {{ eingabe('parameter') }} as parameter
)

select lauf, name, arg_min(wert, rang) as wert, min(wert) != max(wert) as widerspruch
from werte
group by all
