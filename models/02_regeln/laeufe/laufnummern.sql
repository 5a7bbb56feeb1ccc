-- VB X: technique. Small numbers for the Läufe and for the master data that they read, which person-level tables carry
-- in place of texts. A Lauf's own period has an even number and its prior year an odd one, both from 2. Läufe with the
-- same prior year share its number, so that it is grouped once, at the Fusionsstand of the first.
{{ config(materialized='view') }}

with laeufe as (
    select *, (row_number() over (order by folge, lauf))::tinyint as lauf_id from {{ ref('noetige_laeufe') }}
)

select
    lauf,
    lauf_id,
    (2 * lauf_id)::tinyint as bestand_id,
    (2 * min(lauf_id) over gleiches_vorjahr + 1)::tinyint as vorjahr_id
from laeufe
window gleiches_vorjahr as (partition by besetzung_gegeben, vorjahr_satzart, berichtsjahr, vorjahr_meldung)
