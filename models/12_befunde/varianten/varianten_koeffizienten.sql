-- VB R.1.b: each variant's coefficients, from the last round of its fit on all persons.
select lauf, rechnungen.variante, risikogruppe, koeffizient as regressionskoeffizient, geschaetzt_mit
from {{ ref('regression_varianten') }}
inner join {{ ref('rechnungen') }} as rechnungen using (lauf, rechnung)
where rechnungen.mit_rgg and ohne_falte is null
