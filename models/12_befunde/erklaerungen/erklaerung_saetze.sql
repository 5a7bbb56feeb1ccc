-- VB T.1.a, T.1.c, T.4, T.6.f: what a Jahresausgleich pays for a day, at whichever Kasse. The items are named as in
-- `posten`, which has them only for the run's own Kassen.
{{ config(materialized='view') }}

with saetze as (
    select
        lauf, 'grundpauschale' as position, 'Grundpauschale' as posten, grundpauschale_je_tag as satz, 1 as faktor,
        'VB T.1.a' as quelle
    from {{ ref('pauschalen') }}
    union all
    select lauf, 'dmp', 'DMP', dmp_pauschale_je_tag, 1, 'VB T.4' from {{ ref('pauschalen') }}
    union all
    select
        zuschlaege.lauf,
        if(gruppen.art in ('kagg', 'kemg'), 'krankengeld', gruppen.art) as position,
        risikogruppe,
        zuschlaege.zu_abschlag_je_tag,
        if(position = 'krankengeld', 1 - regel.krankengeld_ist_anteil, 1),
        case position when 'krankengeld' then 'VB T.1.c' when 'blg' then 'VB T.6.f' else 'VB T.1.a' end
    from {{ ref('zuschlaege') }} as zuschlaege
    inner join {{ ref('gruppen') }} as gruppen using (risikogruppe)
    cross join {{ ref('regel') }} as regel
)

select *, 1 as teiler, false as auf_cent
from saetze
semi join {{ ref('laeufe') }} as laeufe
    on saetze.lauf = laeufe.lauf and laeufe.ist_ja and (laeufe.zahlungen or laeufe.nur_gruppen)
where satz is not null
