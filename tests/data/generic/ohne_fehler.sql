{# Stops the build with the texts in the model's column `meldung`, so that dbt itself names each fault. #}
{% test ohne_fehler(model) %}
    select meldung
    from (select string_agg(meldung, chr(10) order by meldung) as meldung from {{ model }})
    where case when meldung is not null then stopp(meldung) else false end
{% endtest %}
