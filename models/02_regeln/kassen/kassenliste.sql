-- § 1 Abs. 3 RSAV: the Kassen that report. A Lauf that only derives Krankengeld weights may do without the table
-- kassen; its Kassen are then those in the data.
select * from {{ eingabe('kassen') }}
union all by name
select distinct
    betriebsnummer,
    betriebsnummer as name,
    false as ausschluss_laokg,
    false as ausschluss_kg,
    false as knappschaft,
    false as kuerzung_verwaltung
from {{ ref('lieferumfang') }}
where 'kassen' not in (select lieferungen.tabelle from {{ ref('lieferungen') }} as lieferungen)
