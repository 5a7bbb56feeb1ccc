{# For a model that lists the breaches of an identity. #}
{% test ohne_zeilen(model) %}
    select * from {{ model }}
{% endtest %}
