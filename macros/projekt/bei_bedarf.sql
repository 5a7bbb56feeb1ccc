{#
    Technique: dbt's own table, which is left as it is if it was built from the `grundlage` that it has now
    (macros/stand/grundlage.sql). dbt then reports KEPT, and runs no hook of the model. `bau_beginnen` decides in which
    builds that can happen. dbt runs a Python model only from its own `table`, so those are always built.
#}
{% materialization bei_bedarf, adapter='duckdb' %}
    {{ return(morbirsa.behalten_oder_bauen()) }}
{% endmaterialization %}

{% macro behalten_oder_bauen() %}
    {% set tabelle, kennung = load_cached_relation(this), model.unique_id %}
    {% if tabelle and tabelle.is_table and begonnen() and kennung in bau().behaltbar %}
        {% set stand, grundlage = bau().behaltbar[kennung] %}
        {% if grundlage == local_md5(grundlagen([kennung])[kennung] ~ stand) %}
            {% do store_raw_result('main', message='KEPT', code='KEPT', rows_affected=0) %}
            {{ return({'relations': [tabelle]}) }}
        {% endif %}
    {% endif %}
    {{ return(dbt.materialization_table_duckdb()) }}
{% endmacro %}
