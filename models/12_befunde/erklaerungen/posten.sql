-- VB F.2-F.5, L, M.3, T.1-T.6, X: the items that each amount is the sum of, each `menge` * `satz` * `faktor` /
-- `teiler`. An item with `auf_cent` is rounded to cents before it is added. One without a quantity does not apply to
-- the Kasse and is left out. No amount is shown, so that a reader can multiply the items and hold their sum against the
-- stored one.
{{ config(materialized='view') }}

with alle as (
    select 'zuweisungen' as tabelle, * exclude (betrag) from {{ ref('leistungsposten') }}
    union all by name
    select 'zuweisungen' as tabelle, * exclude (betrag) from {{ ref('sonstige_posten') }}
    union all by name
    select 'bescheidpositionen' as tabelle, * from {{ ref('bescheidposten') }}
    union all by name
    select 'grundlagenbescheide' as tabelle, * from {{ ref('satzposten') }}
    union all by name
    select 'monatszuweisungen' as tabelle, von as monat, * exclude (betrag) from {{ ref('zeitraumposten') }}
    where art = 'abschlag'
    union all by name
    select 'korrekturbetraege' as tabelle, true as auf_cent, * exclude (betrag) from {{ ref('saldoposten') }}
)

select
    if(lauf in (select laeufe.lauf from {{ ref('vorausschau_laeufe') }} as laeufe), 'vorausschau', tabelle) as tabelle,
    lauf, betriebsnummer, coalesce(monat, 0) as monat, position,
    {{ im_wortlaut() }} as posten,
    menge, einheit, satz, faktor, coalesce(teiler, 1) as teiler, coalesce(auf_cent, false) as auf_cent, alle.quelle,
    schluessel, argumente
from alle
left join {{ ref('wortlaute') }} as wortlaute using (schluessel)
where menge is not null
