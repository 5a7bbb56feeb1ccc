-- § 7 Abs. 6 RSAV: the findings as the command line and the report show them: once for all Läufe, and the warnings
-- first, by the money that they could move.
{{ config(materialized='view') }}

with funde as (
    select lauf, tabelle, grund, folge, anzahl, true as warnung, pruefung, betrag from {{ ref('warnungen') }}
    union all
    select lauf, tabelle, grund, folge, anzahl, warnung, null, null from {{ ref('datenqualitaet') }}
    where not warnung
),

gebuendelt as (
    select
        warnung, tabelle, grund, folge, anzahl, pruefung, max(betrag) as betrag,
        string_agg(lauf, ', ' order by lauf) as laeufe
    from funde
    group by all
)

select
    row_number() over (order by warnung desc, betrag desc, tabelle asc, grund asc, folge asc, laeufe asc) as rang,
    *,
    format('{} ({}): {}: {} ({:,}): {}', if(warnung, 'Warning', 'Finding'), laeufe, tabelle, grund, anzahl, folge)
    || if(betrag > 0, format(' [could move about {:,} EUR]', betrag::bigint), '') as zeile
from gebuendelt
