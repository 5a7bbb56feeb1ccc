-- § 7 Abs. 3 RSAV: one row per pseudonym in the master data, numbered in their order. Later models use the number.
-- depends_on: {{ ref('fehler_eingabe') }}
select
    (row_number() over (order by pseudonym))::integer as person_id,
    pseudonym
from (select distinct gemeldet.pseudonym from {{ ref('stammsaetze_gemeldet') }} as gemeldet) as pseudonyme
