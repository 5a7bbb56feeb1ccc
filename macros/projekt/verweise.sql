{#
    `ref` in morbirsa's own nodes; a project that installs morbirsa keeps dbt's. dbt would look for the name in that
    project first, so that a user's model called `kassen` would take the place of ours.
#}
{% macro ref() %}
    {% set eigener = varargs | length == 1 and project_name != 'morbirsa' %}
    {{ return(ohne_datenbank(builtins.ref(*(('morbirsa',) if eigener else ()) + varargs, **kwargs))) }}
{% endmacro %}

{# An input table, checked and typed. The model `lieferungen` fills the schema of the sources, so it must run first. #}
{% macro eingabe(tabelle) %}
    {% if not execute %}{% do ref('lieferungen') %}{% endif %}
    {{ return(ohne_datenbank(source('morbirsa_eingabe', tabelle))) }}
{% endmacro %}

{# The views of a result database must work when its file is renamed or attached under another name. #}
{% macro ohne_datenbank(relation) %}
    {% set eigene = execute and relation.database == target.database and eigene_datenbank() %}
    {{ return(relation.include(database=false) if eigene else relation) }}
{% endmacro %}
