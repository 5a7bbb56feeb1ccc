{#
    Technique: for each model, dbt looks for three relations and drops a backup, which takes a seventh of a small run.
    The target `empty_database` has none of them. On any other target these two macros are dbt's own.
#}
{% macro load_cached_relation(relation) %}
    {% set leer = (project_name, target.name) == ('morbirsa', 'empty_database') %}
    {{ return(none if leer else dbt.load_cached_relation(relation)) }}
{% endmacro %}

{% macro drop_relation_if_exists(relation) %}
    {% set leer = (project_name, target.name) == ('morbirsa', 'empty_database') %}
    {{ return('' if leer else dbt.drop_relation_if_exists(relation)) }}
{% endmacro %}
