{#
    The body of a data test that holds result tables to expected rows (docs/reproducing.md). Each argument is named
    after a result table and gives the relation with its expected rows. A missing row counts as 0.
#}
{% macro abgleich() %}
    {#- The solver's last digit may differ between machines, and a Zuschlag is a weight times up to 100 euros. #}
    {% set stufen = [
        ('05_morbiditaet', 'hmg_zuordnung', ['hmg', 'pseudonym'], '1', 0, '0'),
        ('06_besetzung', 'besetzung', ['betriebsnummer', 'risikogruppe'], 'versichertentage', 0, '0'),
        ('07_gewichte', 'gewichtungsfaktoren', ['risikogruppe'], 'gewichtungsfaktor', 12, '0.000000000001'),
        ('08_zuschlaege', 'zuschlaege', ['risikogruppe'], 'zu_abschlag_je_tag', 12, '0.0000000001'),
        ('09_zuweisungen', 'zuweisungen', ['betriebsnummer', 'position'], 'betrag', 2, '0'),
    ] %}
    {% set tabellen = stufen | map(attribute=1) | list %}
    {% if varargs or not kwargs or kwargs | reject('in', tabellen) | list %}
        {% do exceptions.raise_compiler_error(
            'morbirsa.abgleich takes one or more of these as named arguments: ' ~ tabellen | join(', ')
        ) %}
    {% endif %}

    {% set meldung -%}
        if(count(*) = 0, 0, error(concat(
            'morbirsa: the results first differ in stage ', min(stufe), ', table ', arg_min(tabelle, stufe), '. ',
            first(concat(schluessel, ' should be ', erwartet, ' and is ', berechnet) order by stufe, schluessel),
            '. Rows that differ: ', histogram(tabelle)
        )))
    {%- endset %}
    {{ config(fail_calc=meldung) }}

    {% for stufe, tabelle, schluessel, wert, stellen, toleranz in stufen if tabelle in kwargs %}
        {{ 'union all' if not loop.first }}
        select
            '{{ stufe }}' as stufe,
            '{{ tabelle }}' as tabelle,
            {#- A message may reach a log, so it names no person. #}
            concat_ws(' ', lauf, {{ schluessel | reject('eq', 'pseudonym') | join(', ') }}) as schluessel,
            {{ 'pseudonym' if 'pseudonym' in schluessel else 'null::text' }} as pseudonym,
            coalesce(sum(wert) filter (soll), 0)::text as erwartet,
            coalesce(sum(wert) filter (not soll), 0)::text as berechnet
        from (
            {% for soll, relation in [(true, kwargs[tabelle]), (false, ref('morbirsa', tabelle))] %}
                {{ 'union all' if not loop.first }}
                select
                    {{ soll }} as soll,
                    lauf,
                    {% for spalte in schluessel %}
                        {#- dbt takes a seed's Betriebsnummer for a number. #}
                        {{ "format('{:0>8}', betriebsnummer::text)" if spalte == 'betriebsnummer' else spalte }}::text
                            as {{ spalte }},
                    {% endfor %}
                    {{ wert }}::decimal(38, {{ stellen }}) as wert
                from {{ relation }}
            {% endfor %}
        )
        group by lauf, {{ schluessel | join(', ') }}
        having abs(sum(if(soll, wert, -wert))) > {{ toleranz }}
    {% endfor %}
{% endmacro %}
