{# The model has one row per combination of `columns`. #}
{% test grain(model, columns) %}
    select {{ columns | join(', ') }}, count(*) as zeilen
    from {{ model }}
    group by all
    having count(*) > 1
{% endtest %}
