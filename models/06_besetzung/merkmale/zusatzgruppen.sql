-- § 8 Abs. 4 RSAV: the occupied groups of the variants' terms. Their numbers follow those of the law's groups, so that
-- adding one groups nobody again.
select
    (
        (select max(gruppen.gruppe_id) from {{ ref('gruppen') }} as gruppen)
        + row_number() over (order by term_id, links, rechts)
    )::integer as gruppe_id,
    concat_ws('*', links, nullif(rechts, '')) as risikogruppe,
    term_id,
    links,
    rechts
from (select distinct term_id, links, rechts from {{ ref('zusatzmerkmale') }})
