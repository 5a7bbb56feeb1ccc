-- § 4 RSAV: the position of each account or prefix, by the user's rows and the seed's.
{{ config(materialized='view') }}

select *, 0 as von, 9999 as bis, true as eigene from {{ eingabe('kontenzuordnung') }}
union all by name
select *, false as eigene from {{ ref('konten') }}
