{#
    Tables and views are replaced in one statement, which DuckDB does atomically. The adapter's own way (build aside,
    inspect, rename twice, drop) takes longer than most of the models themselves.
#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set ziel = this.incorporate(type='table') %}
    {% if model['language'] == 'python' %}
        {% do run_query('drop table if exists ' ~ ziel) %}
        {% call statement('main', language='python', auto_begin=false) -%}
            {{- create_table_as(false, ziel, compiled_code, 'python') }}
        {%- endcall %}
    {% else %}
        {% call statement('main', auto_begin=false) -%}
            create or replace table {{ ziel }} as {{ compiled_code }}
        {%- endcall %}
    {% endif %}
    {{ return({'relations': [ziel]}) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {% set ziel = this.incorporate(type='view') %}
    {% call statement('main', auto_begin=false) -%}
        create or replace view {{ ziel }} as {{ compiled_code }}
    {%- endcall %}
    {{ return({'relations': [ziel]}) }}
{% endmaterialization %}
