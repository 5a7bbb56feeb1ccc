-- VB A.2, B.1, § 12 RSAV: the forecast behind the monthly procedure, and the Grundpauschale that follows from it.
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
    rsa_fn.bekanntgabe(
        (
            leistungsausgaben
            - dmp_tage::double * rsa_fn.bekanntgabe(dmp_pauschale_leistung / rsa_fn.kalendertage(regel.jahr))
        )
        / nullif(versichertenjahre, 0)
    ) as grundpauschale_je_jahr,
    rsa_fn.bekanntgabe(grundpauschale_je_jahr / 12) as grundpauschale_je_monat,
    rsa_fn.bekanntgabe(grundpauschale_je_jahr / rsa_fn.kalendertage(regel.jahr)) as grundpauschale_je_tag
from werte, {{ ref('regel') }} as regel
