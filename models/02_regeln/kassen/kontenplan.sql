-- § 4 RSAV: the position of each account or prefix, by the user's rows and the seed's.
{{ config(materialized='view') }}

select *, 0 as von, 9999 as bis, true as eigene from {{ eingabe('kontenzuordnung') }}
union all by name
-- Beside `regeln_wie`, no account is carried past the year for which it was checked.
select
    konten.* replace (if(exists ({{ kopiertes_jahr() }}), konten.geprueft_bis, konten.bis) as bis),
    false as eigene
from {{ ref('konten') }} as konten
