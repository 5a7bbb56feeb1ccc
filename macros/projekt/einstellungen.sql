{# A var, or none. The reference year of tests/reproduction has settings of its own. #}
{% macro angabe(name) %}
    {% if not var('reproduce', false) %}{{ return(var(name, none)) }}{% endif %}
    {% if morbirsa.referenzeinstellungen is not defined %}
        {% do exceptions.raise_compiler_error(
            'morbirsa: give the var `reproduce` after --vars. In a project that installs morbirsa, also add '
            ~ '--project-dir dbt_packages/morbirsa --profiles-dir dbt_packages/morbirsa'
        ) %}
    {% endif %}
    {{ return(morbirsa.referenzeinstellungen().get(name, '')) }}
{% endmacro %}

{#
    A var, or else its environment variable. `morbirsa run` sets those, since dbt renders a var as Jinja and a path may
    hold `{{`.
#}
{% macro einstellung(name, standard='') %}
    {% set wert = angabe(name) %}
    {{ return(env_var('MORBIRSA_' ~ name | upper, standard) if wert is none else wert) }}
{% endmacro %}

{# A setting that is true or false, as SQL. #}
{% macro schalter(name) %}
    {% set wert = einstellung(name, 'false') | string | lower or 'false' %}
    {% if wert not in ('true', 'false', '1', '0') %}
        {% do exceptions.raise_compiler_error('The var `' ~ name ~ '` is ' ~ wert ~ '; it must be true or false.') %}
    {% endif %}
    {{ return('true' if wert in ('true', '1') else 'false') }}
{% endmacro %}

{# A query with one row, from a mapping of column names to SQL. #}
{% macro als_zeile(spalten) -%}
    select {% for name, wert in spalten.items() %}{{ wert }} as "{{ name }}"{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{% macro als_text(wert) %}{{ return("'" ~ wert | string | replace("'", "''") ~ "'") }}{% endmacro %}

{# Everything that decides what is computed, as the columns of the model `einstellungen`. #}
{% macro einstellungen() %}
    {% set jahr, lauf = einstellung('year', '2021') | string, einstellung('lauf', 'JA') %}
    {% if schalter('forecast') == 'true' %}{% set lauf = 'VS' %}{% endif %}
    {% set modelle = angabe('input_refs') or {} %}
    {% if not modules.re.fullmatch('[12][0-9]{3}', jahr) %}
        {% do exceptions.raise_compiler_error('The var `year` is ' ~ jahr ~ ', which is not a year.') %}
    {% elif modelle is not mapping %}
        {% do exceptions.raise_compiler_error('The var `input_refs` must map table names to model names.') %}
    {% endif %}

    {% set laeufe, tabellen, relationen = [], [], [] %}
    {% for name in (lauf if lauf is iterable and lauf is not string else (lauf | string).split(',')) %}
        {% do laeufe.append(als_text(name | trim | upper)) %}
    {% endfor %}
    {% for tabelle, modell in modelle | dictsort %}
        {% do tabellen.append(als_text(tabelle)) %}
        {% do relationen.append(als_text(eingabemodell(modell))) %}
    {% endfor %}
    {{ return({
        'jahr': jahr ~ '::smallint',
        'laeufe': '[' ~ laeufe | sort | join(', ') ~ ']',
        'variante': als_text(einstellung('variante') or 'geltend'),
        'erstmeldung': schalter('erstmeldung'),
        'controlling': schalter('controlling'),
        'input': als_text(einstellung('input')),
        'rules': als_text(einstellung('rules')),
        'input_schema': als_text(angabe('input_schema') or ''),
        'input_refs': 'map([' ~ tabellen | join(', ') ~ ']::text[], [' ~ relationen | join(', ') ~ ']::text[])',
        'synthetisch': 'true' if mit_demo() else 'false',
        'eingabeschema': als_text(eingabeschema()),
        'leer': 'true' if flags.EMPTY else 'false',
    }) }}
{% endmacro %}

{# The demo serves a checkout that names no input, and no output whose results it would replace. #}
{% macro mit_demo() %}
    {{ return(project_name == 'morbirsa' and not (mit_eingabe() or einstellung('output'))) }}
{% endmacro %}

{% macro mit_eingabe() %}
    {{ return(einstellung('input') or angabe('input_schema') or angabe('input_refs')) }}
{% endmacro %}

{# A hook of `lieferungen`, which makes the models in `input_refs` its parents. A Python model cannot read a var. #}
{% macro eingabemodelle_abwarten() %}
    {%- set modelle = angabe('input_refs') -%}
    {%- for name in (modelle.values() if modelle is mapping and not execute else []) -%}
        {%- do builtins.ref(project_name, name) -%}
    {%- endfor -%}
{% endmacro %}

{# The relation of a model that `input_refs` names. #}
{% macro eingabemodell(name) %}
    {% if execute %}
        {% for kennung in graph.nodes['model.morbirsa.lieferungen'].depends_on.nodes
            if graph.nodes[kennung].name == name and graph.nodes[kennung].package_name == project_name %}
            {{ return(graph.nodes[kennung].relation_name or exceptions.raise_compiler_error(
                'input_refs names the ephemeral model ' ~ name ~ '. Make it a view or a table.'
            )) }}
        {% endfor %}
    {% endif %}
{% endmacro %}

{# Where and when the result files go, as the columns of `ausgabe`. Our profile puts the database into `output`. #}
{% macro ausgabe() %}
    {% set plugins = (target.get('plugins') or []) | map(attribute='module') %}
    {% set daneben = project_name == 'morbirsa' and 'morbirsa.dbt_plugin' in plugins %}
    {{ return({
        'output': als_text('' if daneben else einstellung('output')),
        'bei_der_datenbank': 'true' if daneben else 'false',
        'streng': schalter('strict'),
    }) }}
{% endmacro %}
