{# on-run-end: the table `morbirsa_abfragen` keeps the SQL that built each model with the tag `bewertung`. #}
{% macro abfragen_vermerken(results) %}
    {% set modelle = [] %}
    {% for ergebnis in results if baut() and ergebnis.status == 'success' %}
        {% if ergebnis.node.unique_id.startswith('model.morbirsa.') and 'bewertung' in ergebnis.node.tags %}
            {% do modelle.append(ergebnis.node) %}
        {% endif %}
    {% endfor %}
    {% if modelle %}
        {% set tabelle = baustand().replace_path(identifier='morbirsa_abfragen') %}
        create table if not exists {{ tabelle }} (modell text primary key, schema text, sicht boolean, abfrage text);
        insert or replace into {{ tabelle }} values
        {% for modell in modelle %}
            (
                {{ als_text(modell.alias) }}, {{ als_text(modell.schema) }},
                {{ modell.config.materialized == 'view' }}, {{ als_text(modell.compiled_code) }}
            ){{ ',' if not loop.last else ';' }}
        {% endfor %}
    {% endif %}
{% endmacro %}
