-- § 8 Abs. 4 RSAV: the Ausprägungen that some insured person has, numbered.
select (row_number() over (order by merkmal, auspraegung))::integer as auspraegung_id, merkmal, auspraegung
from (select distinct merkmal, auspraegung from {{ ref('personenmerkmale') }})
