-- VB A, B.1, P.0: single values and amounts that are missing or contradict each other.
with laeufe as (select * from {{ ref('laeufe') }}),

werte as (select * from {{ ref('gegebene_werte') }}),

einnahmen as (select * from {{ ref('einnahmen') }}),

fehlende as (
    select lauf, name, laeufe.zuschlaege_gegeben, laeufe.ist_gb
    from {{ ref('benoetigte_werte') }}
    inner join laeufe using (lauf)
    anti join werte using (lauf, name)
    -- With some of its terms given, the others are asked for below.
    where name != 'einnahmen_gesundheitsfonds' or not exists (select 1 from einnahmen)
),

prognose as (
    select namen.name, gegeben.name is not null as geliefert, gegeben.wert
    from (
        select unnest([
            'leistungsausgaben', 'verwaltung', 'satzung_ermessen', 'versichertenjahre', 'mitglieder', 'dmp_tage',
            'krankengeld_veraenderung_vorjahr', 'krankengeld_veraenderung'
        ]) as name
    ) as namen
    left join {{ eingabe('prognose') }} as gegeben on namen.name = gegeben.name
    semi join {{ ref('bedarf') }} as bedarf on bedarf.tabelle = 'prognose'
)

select
    rsa_fn.luecke(
        if(zuschlaege_gegeben, 'kenngroessen', 'parameter'),
        format(
            '{} has no value named {}{}.',
            if(zuschlaege_gegeben, 'kenngroessen or parameter', 'parameter'), name, if(ist_gb, ' for ' || lauf, '')
        ),
        ['parameter']
        || if(name = 'grundpauschale_je_tag', ['prognose.wert', 'parameter.wert'], [])
        || if(name like 'verwaltung%', ['kassen.knappschaft'], [])
    ) as fehler
from fehlende
union
select
    rsa_fn.falscher_wert(
        unnest(['kenngroessen', 'parameter']), 'name', name,
        format('kenngroessen and parameter give different values for {}.', name)
    )
from werte
where widerspruch and (name != 'einnahmen_gesundheitsfonds' or not exists (select 1 from einnahmen))
union
select
    rsa_fn.falscher_wert(
        'parameter', 'name', werte.name,
        werte.name || ' differs from the sum of its five terms (VB A.3), ' || rsa_fn.auf_cent(einnahmen.betrag) || '.'
    )
from werte, einnahmen
where werte.widerspruch and werte.name = 'einnahmen_gesundheitsfonds' and einnahmen.betrag is not null
union
select rsa_fn.luecke('parameter', format('parameter gives terms of VB A.3, but not {}.', unnest(fehlende)))
from einnahmen
union
select
    rsa_fn.falscher_wert(
        'parameter', 'name', name, format('{} is subtracted (VB A.3), so give it as a positive amount.', name)
    )
from (select unnest(einnahmen.negative) as name from einnahmen) as negativ
union
select rsa_fn.luecke('prognose', format('prognose has no value named {}.', name)) from prognose
where not geliefert
union
select rsa_fn.falsche_zeile('prognose', 'wert', struct_pack(name), format('{} must be above 0.', name)) from prognose
where wert <= 0 and name in ('leistungsausgaben', 'versichertenjahre', 'mitglieder')
{% for tabelle, spalte in [('km1', 'mitglieder'), ('kv45', 'leistungsausgaben')] %}
    union
    select
        rsa_fn.luecke(
            '{{ tabelle }}', format('Lauf {}: {{ tabelle }} has no {{ spalte }}.', laeufe.lauf),
            ['{{ tabelle }}.{{ spalte }}']
        )
    from laeufe
    inner join {{ eingabe(tabelle) }} as zeilen on laeufe.jahr = zeilen.berichtsjahr
    where laeufe.verfahren = 'bekanntmachung' and laeufe.istwerte
    group by laeufe.lauf
    having sum(zeilen.{{ spalte }}) <= 0
{% endfor %}
{% for spalte in ['hlb1', 'hlb2', 'hlb3', 'hlb4', 'hlb5', 'hlb7'] %}
    union
    select
        rsa_fn.falsche_zeile(
            'sa700', '{{ spalte }}', { 'berichtsjahr': laeufe.berichtsjahr, '{{ spalte }}': null::text },
            format('sa700 lacks amounts that Lauf {} needs.', laeufe.lauf), ['sa700.{{ spalte }}']
        )
    from laeufe
    semi join {{ eingabe('sa700') }} as sa700 on laeufe.berichtsjahr = sa700.berichtsjahr and sa700.{{ spalte }} is null
    where laeufe.ausgaben = 'sa700' and (laeufe.regression or laeufe.risikopool)
{% endfor %}
