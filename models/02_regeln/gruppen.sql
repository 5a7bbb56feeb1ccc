-- FL 1.1, 1.5-1.9, 2.6.2.1: the groups of the Ausgleichsjahr, and DMP. The HMG are those of the classification; without
-- one, those of the given weights or Zuschläge.
with feste as ({{ geltende_regeln('regeln_risikogruppen', 'risikogruppe') }}),

gegeben as (
    select risikogruppe from {{ eingabe('gewichtungsfaktoren') }}
    union
    select risikogruppe from {{ eingabe('zuschlaege') }}
),

alle as (
    select * from feste
    where
        case regexp_extract(risikogruppe, '^(RGG|BLG|AusAGG|WLG)')
            when '' then true
            when 'AusAGG' then (select not ausland.mit_wlg from {{ ref('wohnlandgruppen') }} as ausland)
            when 'WLG' then false
            else (select regel.regionalgruppen = 1 from {{ ref('regel') }} as regel)
        end
    union all by name
    -- § 269 Abs. 3 Satz 2 SGB V
    select unnest(wlg) as risikogruppe from {{ ref('wohnlandgruppen') }}
    union all by name
    select distinct hmg as risikogruppe from {{ eingabe('dxg') }}
    union all by name
    select risikogruppe from gegeben
    where risikogruppe like 'HMG%' and not exists (select 1 from {{ eingabe('dxg') }})
    union all by name
    select 'DMP' as risikogruppe
)

select
    (row_number() over (order by risikogruppe))::smallint as gruppe_id,
    risikogruppe,
    lower(rtrim(risikogruppe, '0123456789')) as art,
    geschlecht,
    alter_von,
    alter_bis,
    merkmal,
    coalesce(referenz, false) as referenz,
    coalesce(eigene, false) as eigene
from alle
