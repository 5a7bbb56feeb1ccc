{# A date, whether stored as one or as JJJJMMTT. Null if it is no date. #}
{% macro datum(spalte) -%}
    try_strptime(replace({{ spalte }}::varchar, '-', ''), '%Y%m%d')::date
{%- endmacro %}

{# The years by which the data move, so that `diagnosejahr` becomes the year before the Ausgleichsjahr. #}
{% macro versatz() -%}
    ({{ var('year') }} - 1 - {{ var('diagnosejahr') }})
{%- endmacro %}

{# The Betriebsnummer that stands in where the data name no Kasse. #}
{% macro unbekannte_kasse() -%}
    '00000000'
{%- endmacro %}

{# The rows of `modell` that are handed over, with the columns that sa400, sa500 and sa600 begin with. morbirsa pools a
   person's morbidity over all Kassen, so it is booked on the last one. It counts the rows without a master record. #}
{% macro gemeldet(modell) -%}
    select
        {{ var('year') }} - 1 as berichtsjahr,
        'KM' as meldung,
        coalesce(stammsatz.betriebsnummer, {{ unbekannte_kasse() }}) as betriebsnummer,
        zeilen.*
    from {{ modell }} as zeilen
    left join {{ ref('fdz_stammsaetze') }} as stammsatz
        on
            zeilen.pseudonym = stammsatz.pseudonym
            and stammsatz.bjahr = {{ var('diagnosejahr') }} and stammsatz.letzter_satz
    where zeilen.verworfen is null
{%- endmacro %}
