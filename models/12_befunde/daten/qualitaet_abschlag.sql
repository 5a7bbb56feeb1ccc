-- VB B.1, F.1, L.1: odd factors and lacking statistics in the monthly procedure.
with laeufe as (select * from {{ ref('laeufe') }}),

faktoren as (
    {% for modell in ['angleichung_gruppen', 'angleichung_sonstige', 'anpassungsfaktoren'] %}
        select lauf, name, faktor, soll != 0 and ist = 0 as ohne_nenner from {{ ref(modell) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

funde as (
    select lauf, 'kenngroessen' as tabelle, 'factor outside 0.5-2' as grund, 'used' as folge, name from faktoren
    where faktor not between 0.5 and 2
    union all
    select lauf, 'kenngroessen', 'factor with denominator 0', 'factor 1; its target volume is not met', name
    from faktoren
    where ohne_nenner
    union all
    select
        werte.lauf, 'parameter', 'the Grundpauschale per day differs from that of the forecast',
        'the Jahresausgleich uses the given one, the monthly procedure the forecast (VB B.1)',
        format('{} against {}', werte.wert, prognose.grundpauschale_je_tag)
    from {{ ref('gegebene_werte') }} as werte, {{ ref('prognose') }} as prognose
    where werte.name = 'grundpauschale_je_tag' and abs(werte.wert - prognose.grundpauschale_je_tag) > 1e-11
    union all
    select
        zeitraeume.lauf,
        if(zeitraeume.mit_km1, 'km7', 'km1'),
        'months without the statistics they need',
        'no monthly amounts',
        format('{:02d}', zeitraeume.von)
    from {{ ref('zeitraeume') }} as zeitraeume
    semi join laeufe on zeitraeume.lauf = laeufe.lauf
    where zeitraeume.art = 'abschlag' and not zeitraeume.berechnet
    union all
    select
        zeitraeume.lauf, 'km1', 'instalments that lack the month before last (§ 17 Abs. 1 Satz 3 RSAV)',
        'they rest on the month before, so they differ from the official ones', format('{:02d}', zeitraeume.von)
    from {{ ref('zeitraeume') }} as zeitraeume
    where zeitraeume.berechnet and zeitraeume.ersatzweise
)

{{ als_warnungen('funde') }}
