{#
    Whether the database is a result folder's morbirsa.duckdb that holds nothing of the user's. Then the models lie in
    `main` and the typed input in `eingabe`; in any other database both have schemas of their own.
#}
{% macro eigene_datenbank() %}
    {% set allein = not var('input_schema', '') and not var('reproduce', false) %}
    {{ return(project_name == 'morbirsa' and target.database == 'morbirsa' and allein) }}
{% endmacro %}

{# dbt dispatches to the root project only, so this never names a schema in a project that installs morbirsa. #}
{% macro duckdb__generate_schema_name(custom_schema_name, node) %}
    {% set eigenes = custom_schema_name == 'morbirsa' and morbirsa.eigene_datenbank() %}
    {{ return(dbt.default__generate_schema_name(none if eigenes else custom_schema_name, node)) }}
{% endmacro %}

{# The schema of the typed input, without making a source the parent of the model that asks. #}
{% macro eingabeschema() %}
    {{ return(graph.sources['source.morbirsa.morbirsa_eingabe.kassen'].schema if execute else '') }}
{% endmacro %}
