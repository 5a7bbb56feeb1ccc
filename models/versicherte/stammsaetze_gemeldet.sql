-- § 7 Abs. 1 RSAV: the rows of master data that the run reads. One row per delivery (bestaende) and input row.
{{ config(materialized='view') }}

select
    bestaende.bestand_id,
    sa100.*
from {{ eingabe('sa100') }} as sa100
inner join {{ ref('bestaende') }} as bestaende on lieferung(sa100.berichtsjahr, sa100.meldung) = bestaende.lieferung
