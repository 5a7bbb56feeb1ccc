{# An input table. The model `lieferungen` reads the files into the schema of the sources, so it must run first. #}
{% macro eingabe(tabelle) -%}
    {%- do ref('lieferungen') -%}
    {{ source('eingabe', tabelle) }}
{%- endmacro %}
