-- § 7 Abs. 6 RSAV: the findings as the command line and the report show them: once for all Läufe, and the warnings
-- first, by their weight. What a check finds at more than three Kassen is shown once, with the weightiest as example.
{{ config(materialized='view') }}

with funde as (
    select *, true as warnung from {{ ref('warnungen') }}
    union all by name
    select lauf, tabelle, betriebsnummer, pruefung, grund, folge, anzahl, warnung from {{ ref('funde') }}
    where not warnung
),

je_ursache as (
    select
        funde.* replace (grund || if(
            count(distinct betriebsnummer) over gleiche > 3,
            format('; the like at {:,} Kassen in all', count(distinct betriebsnummer) over gleiche), ''
        ) as grund)
    from funde
    window gleiche as (partition by lauf, warnung, tabelle, coalesce(pruefung, folge), betriebsnummer is null)
    qualify
        count(distinct betriebsnummer) over gleiche <= 3
        or row_number() over (gleiche order by rang, funde.grund) = 1
),

gebuendelt as (
    select
        warnung, tabelle, grund, folge, anzahl, pruefung, max(betrag) as betrag,
        string_agg(lauf, ', ' order by lauf) as laeufe, min(rang) as gewicht
    from je_ursache
    group by all
)

select
    row_number() over (order by warnung desc, gewicht asc, tabelle asc, grund asc, folge asc, laeufe asc) as rang,
    * exclude (gewicht),
    format('{} ({}): {}: {} ({:,}): {}', if(warnung, 'Warning', 'Finding'), laeufe, tabelle, grund, anzahl, folge)
    || if(betrag > 0, format(' [could move about {:,} EUR]', betrag::bigint), '') as zeile
from gebuendelt
