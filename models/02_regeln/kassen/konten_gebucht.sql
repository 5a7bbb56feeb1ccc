-- § 4 RSAV, FL 2.1.1, 2.1.2: the accounts of the KJ1 with their position, which is null if none is mapped. The longest
-- prefix decides; at equal length the user's row beats the seed's.
{{ config(materialized='view') }}

with zuordnung as (select * from {{ ref('kontenplan') }})

select konten.*, zuordnung.position, zuordnung.abzug
from {{ eingabe('kj1_konten') }} as konten
left join zuordnung
    on starts_with(konten.konto, zuordnung.konto) and konten.berichtsjahr between zuordnung.von and zuordnung.bis
qualify row_number() over (
    partition by konten.berichtsjahr, konten.betriebsnummer, konten.konto
    order by length(zuordnung.konto) desc, zuordnung.eigene desc
) = 1
