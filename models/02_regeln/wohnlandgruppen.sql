-- § 269 Abs. 3 Satz 2 SGB V, § 8 Abs. 6 RSAV: whether Auslandsversicherte are grouped by their state of residence, and
-- into which WLG. In a year with WLG they keep the AusAGG only if the input names no state, and gives no results for
-- WLG alone.
with gemeldet as (
    {% for satzart in ['sa100', 'sa110', 'sa111'] %}
        select wohnstaat from {{ eingabe(satzart) }}
        where wohnstaat != 'DE'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

gegeben as (
    {% for tabelle in ['besetzung', 'gewichtungsfaktoren', 'zuschlaege'] %}
        select risikogruppe from {{ eingabe(tabelle) }}
        {{ 'union' if not loop.last }}
    {% endfor %}
),

genannt as (
    select wlg from {{ eingabe('wohnstaat_wlg') }}
    union
    select risikogruppe from gegeben
    where risikogruppe like 'WLG%'
),

eingabe as (
    select
        exists(select 1 from gemeldet) as nennt_staat,
        bool_or(risikogruppe like 'WLG%') and not bool_or(risikogruppe like 'AusAGG%') as gibt_nur_wlg,
        list_sort(array(select genannt.wlg from genannt)) as namen
    from gegeben
)

select
    (regel.wohnlandgruppen = 1) is true as vorgeschrieben,
    vorgeschrieben and eingabe.nennt_staat as mit_wohnstaat,
    vorgeschrieben and (eingabe.nennt_staat or eingabe.gibt_nur_wlg is true) as mit_wlg,
    if(mit_wlg, eingabe.namen, []) as wlg
from {{ ref('regel') }} as regel, eingabe
