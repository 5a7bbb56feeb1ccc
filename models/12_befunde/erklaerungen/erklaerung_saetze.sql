-- VB T.1.a, T.1.c, T.4, T.6.f: what a Jahresausgleich pays for a day, at whichever Kasse. The items are named as in
-- `posten`, which has them only for the run's own Kassen.
{{ config(materialized='view') }}

with saetze as (
    select
        lauf, 'grundpauschale' as position, 'grundpauschale' as schluessel, [] as argumente,
        grundpauschale_je_tag as satz, 1 as faktor, 'VB T.1.a' as quelle
    from {{ ref('pauschalen') }}
    union all
    select lauf, 'dmp', 'dmp', [], dmp_pauschale_je_tag, 1, 'VB T.4' from {{ ref('pauschalen') }}
    union all
    select
        zuschlaege.lauf, arten.position, 'gruppe', [risikogruppe],
        zuschlaege.zu_abschlag_je_tag, if(arten.bereich = 'krankengeld', 1 - regel.krankengeld_ist_anteil, 1),
        arten.quelle
    from {{ ref('zuschlaege') }} as zuschlaege
    inner join {{ ref('gezahlte_gruppen') }} as gruppen using (risikogruppe)
    inner join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art
    cross join {{ ref('regel') }} as regel
)

select
    lauf, position, format(wortlaute.englisch, coalesce(argumente[1], '')) as posten, satz, faktor, saetze.quelle,
    1 as teiler, false as auf_cent, schluessel, argumente
from saetze
left join {{ ref('wortlaute') }} as wortlaute using (schluessel)
semi join {{ ref('laeufe') }} as laeufe
    on saetze.lauf = laeufe.lauf and laeufe.ist_ja and (laeufe.zahlungen or laeufe.nur_gruppen)
where satz is not null
