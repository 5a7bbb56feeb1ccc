{# Relations without the database's name, so that the views in a result database work when it is renamed. #}
{% macro ref(name, v=none) %}{{ return(builtins.ref(name, v=v).include(database=false)) }}{% endmacro %}

{% macro source(quelle, name) %}{{ return(builtins.source(quelle, name).include(database=false)) }}{% endmacro %}
