-- VB A, F.1, L.1, P.0, T.2-T.5: the single values that `parameter` or `kenngroessen` must give.
{{ config(materialized='view') }}

with laeufe as (select * from {{ ref('laeufe') }}),

bescheide as (
    select *, if(zaehlung = 'koepfe', '_je_monat', '_je_tag') as einheit from laeufe
    where ist_gb and zuschlaege_gegeben
),

angeglichen as (
    select position from {{ ref('gruppenarten') }} semi join {{ ref('gruppen') }} using (art)
    where mit_gewicht
    union
    select unnest(['verwaltung', 'satzung_ermessen'])
)

select lauf, unnest(['grundpauschale_je_tag', 'dmp_pauschale_leistung', 'dmp_pauschale_verwaltung']) as name
from laeufe
where zahlungen and ist_ja
union
select lauf, unnest(['dmp_pauschale_leistung', 'dmp_pauschale_verwaltung', 'einnahmen_gesundheitsfonds']) from laeufe
where verfahren = 'bekanntmachung'
union
select lauf, unnest(['einnahmen_gesundheitsfonds', 'ausschuettungen']) from laeufe
where zuschlaege
union
select
    laeufe.lauf,
    unnest(
        ['satzung_ermessen_je_tag', 'anpassung_je_mitglied']
        || if(werte.knappschaft, ['verwaltung_je_tag_knappschaft'], ['verwaltung_je_tag', 'verwaltung_je_euro'])
        || if(werte.bas_korrektur_laokg != 0, ['zuweisungsfaktor_laokg'], [])
        || if(werte.bas_korrektur_krankengeld != 0, ['zuweisungsfaktor_krankengeld'], [])
    )
from laeufe
inner join {{ ref('kassenwerte') }} as werte on laeufe.lauf = werte.lauf
where laeufe.zuschlaege_gegeben
union
select lauf, unnest(['grundpauschale', 'verwaltung', 'satzung_ermessen', 'dmp_pauschale']) || einheit from bescheide
union
select lauf, unnest(['verwaltung_je_euro', 'anpassung_je_mitglied']) from bescheide
union
select bescheide.lauf, 'angleichungsfaktor_' || angeglichen.position from bescheide, angeglichen
where not bescheide.istwerte
union
select
    lauf,
    rsa_fn.name_im_zeitraum(
        zeitraeume.art,
        'anpassungsfaktor_' || unnest(['leistungsausgaben', 'verwaltung', 'satzung_ermessen', 'mitglieder']),
        zeitraeume.von
    )
from bescheide
inner join {{ ref('zeitraeume') }} as zeitraeume using (lauf)
where zeitraeume.berechnet and not bescheide.istwerte
