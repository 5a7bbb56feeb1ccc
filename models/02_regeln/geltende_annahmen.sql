-- FL 1.1: the assumptions of the estimates, the user's or else the built-in ones.
{{ config(materialized='view') }}

select name, coalesce(eigene.wert, standard.wert) as wert, eigene.wert is not null as gegeben
from {{ ref('annahmen_standard') }} as standard
left join {{ eingabe('annahmen') }} as eigene using (name)
