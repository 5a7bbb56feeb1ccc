-- VB R.1.a, R.4.a: who is in which group. The days, the cross products, the model quality and the explanations all read
-- this view. Everyone has exactly one AGG, KAGG and Kreis, so for speed these stay columns of `versicherte` and
-- `zeiten`. Join it to one of the two, which hold the Lauf's insured.
{{ config(materialized='view') }}

select lauf_id, person_id, gruppe_id, 0::smallint as term_id from {{ ref('risikomerkmale') }}
union all
select lauf_id, person_id, gruppen.gruppe_id, term_id
from {{ ref('zusatzmerkmale') }}
inner join {{ ref('zusatzgruppen') }} as gruppen using (term_id, links, rechts)
where rsa_fn.in_scheibe(person_id)
