-- VB A.2, B.1, § 12 RSAV: the forecast behind the monthly procedure, and the Grundpauschale that follows from it. One
-- row.
with werte as (
    select
        {% for name in ['leistungsausgaben', 'verwaltung', 'satzung_ermessen', 'versichertenjahre', 'mitglieder',
            'dmp_tage',
            'krankengeld_veraenderung_vorjahr', 'krankengeld_veraenderung'] %}
            max(wert) filter (name = '{{ name }}') as {{ name }},
        {% endfor %}
        (
            select max(parameter.wert) from {{ eingabe('parameter') }} as parameter
            where parameter.name = 'dmp_pauschale_leistung'
        )
            as dmp_pauschale_leistung
    from {{ eingabe('prognose') }}
)

select
    werte.*,
    bekanntgabe(
        (leistungsausgaben - dmp_tage::double * bekanntgabe(dmp_pauschale_leistung / kalendertage(regel.jahr)))
        / nullif(versichertenjahre, 0)
    ) as grundpauschale_je_jahr,
    bekanntgabe(grundpauschale_je_jahr / 12) as grundpauschale_je_monat,
    bekanntgabe(grundpauschale_je_jahr / kalendertage(regel.jahr)) as grundpauschale_je_tag
from werte, {{ ref('regel') }} as regel
