-- FL 1.2, 1.5-1.9: the name of each group and DxG that has one: the user's, or else what defines the group.
{{ config(materialized='view') }}

with staaten as (
    select wlg, rsa_fn.aufzaehlung(list(coalesce(wohnstaat, 'übrige Staaten') order by wohnstaat)) as namen
    from {{ eingabe('wohnstaat_wlg') }}
    group by all
),

eingebaut as (
    select
        gruppen.risikogruppe,
        concat_ws(
            ', ',
            namen.bezeichnung,
            if(gruppen.art = 'rgg' and gruppen.merkmal != '', 'Dezil ' || gruppen.risikogruppe[-2:]::integer, null),
            staaten.namen,
            case gruppen.geschlecht when 'W' then 'weiblich' when 'M' then 'männlich' end,
            case
                when gruppen.alter_von = gruppen.alter_bis then gruppen.alter_von::text
                when gruppen.alter_bis < 120 then gruppen.alter_von || '–' || gruppen.alter_bis
                else 'ab ' || gruppen.alter_von
            end
        ) as bezeichnung
    from {{ ref('gruppen') }} as gruppen
    left join {{ ref('bezeichnungen') }} as namen
        on gruppen.art = namen.art and gruppen.merkmal is not distinct from namen.merkmal
    left join staaten on gruppen.risikogruppe = staaten.wlg
),

alle as (
    select risikogruppe, bezeichnung, 1 as rang from {{ eingabe('gruppennamen') }}
    union all
    select dxg, bezeichnung, 2 from {{ eingabe('dxg') }}
    union all
    select risikogruppe, bezeichnung, 3 from eingebaut
)

select risikogruppe, arg_min(bezeichnung, rang) as bezeichnung
from alle
where alle.bezeichnung != ''
group by all
