{# Stops a build whose vars or configs would have it compute something other than was meant, or fail obscurely. #}
{% macro umgebung_pruefen(gewaehlt) %}
    {% if target.name != 'empty_database' %}{% do verschriebenes_ablehnen() %}{% endif %}
    {% if 'model.morbirsa.lieferungen' in gewaehlt and not (mit_eingabe() or mit_demo()) %}
        {% do exceptions.raise_compiler_error(
            'morbirsa has no input. Set the var input_schema, input_refs or input (docs/dbt.md).'
        ) %}
    {% endif %}
    {% do fremde_configs_ablehnen() %}
{% endmacro %}

{# dbt lets the root project's configs override all that a package says of itself. #}
{% macro fremde_configs_ablehnen() %}
    {% set falsche = {} %}
    {% for knoten in eigene_knoten().values() %}
        {% if knoten.resource_type == 'seed' and knoten.config.delimiter != ',' %}
            {% do falsche.update({'seeds': '+delimiter: "' ~ knoten.config.delimiter ~ '"'}) %}
        {% elif knoten.language == 'python' and knoten.config.materialized != 'table' %}
            {% do falsche.update({'models': '+materialized: ' ~ knoten.config.materialized}) %}
        {% endif %}
    {% endfor %}
    {% set meldung %}
        {%- for art, zeile in falsche | dictsort -%}
            morbirsa: dbt_project.yml sets {{ zeile }} for our {{ art }} too, which cannot be built so. {{ '' -}}
            Move that line from `{{ art }}:` down to `{{ art }}: {{ project_name }}:`.{{ '\n' }}
        {%- endfor -%}
    {% endset %}
    {% do exceptions.raise_compiler_error(meldung) if falsche %}
{% endmacro %}

{#
    A misspelt var would silently leave its default in force. dbt does not list the vars, so we ask for each likely
    misspelling of those that are not set. One that a node of the user's reads is the user's own.
#}
{% macro verschriebenes_ablehnen() %}
    {% set namen = 'year lauf variante forecast erstmeldung controlling input input_schema input_refs rules output '
        ~ 'strict reproduce memory threads' %}
    {% for name in namen.split() if not var.has_var(name) %}
        {% for falsch in verschreibungen(name) if var.has_var(falsch) and falsch not in namen.split() %}
            {% set gelesen = modules.re.compile('var\\(\\s*[\'"]' ~ falsch ~ '[\'"]') %}
            {% if not gelesen.search(graph.nodes.values() | map(attribute='raw_code') | join) %}
                {% do exceptions.raise_compiler_error(
                    'morbirsa: the var `' ~ falsch ~ '` looks like a misspelt `' ~ name ~ '`, so nothing was built. '
                    ~ 'Correct it; or, if it is your own, set `' ~ name ~ '` too.'
                ) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
{% endmacro %}

{# The name in another case or with a suffix, and with one letter swapped, left out, added or changed. #}
{% macro verschreibungen(name) %}
    {% set alle = [name | upper, name | title, name ~ '_dir', name ~ '_folder', name ~ '_path'] %}
    {% for stelle in range(name | length + 1) %}
        {% set davor, danach = name[:stelle], name[stelle:] %}
        {% do alle.extend([davor ~ danach[1:], davor ~ danach[1:2] ~ danach[:1] ~ danach[2:]]) %}
        {% for rest in (danach, danach[1:]) %}
            {% do alle.extend((davor ~ 'abcdefghijklmnopqrstuvwxyz_-' | join(rest ~ ' ' ~ davor) ~ rest).split()) %}
        {% endfor %}
    {% endfor %}
    {{ return(alle) }}
{% endmacro %}

{# Whether `bau_beginnen` has run in this command. dbt skips it when an earlier hook fails, and builds all the same. #}
{% macro begonnen() %}{{ return(graph.get('morbirsa_bau', {}).get('befehl') == invocation_id) }}{% endmacro %}

{# The pre-hook of all our models and seeds. It also notes which of them dbt has begun to replace. #}
{% macro beginn_verlangen() %}
    {%- if execute and not begonnen() -%}
        {%- do exceptions.raise_compiler_error(
            'morbirsa: an on-run-start hook has failed, so dbt has skipped ours, which guards against stale tables. '
            ~ 'Nothing of morbirsa is built. Mend that hook.'
        ) -%}
    {%- endif -%}
    {%- do bau().angefangen.append(model.unique_id) if execute -%}
{% endmacro %}
