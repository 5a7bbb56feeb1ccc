{# on-run-end: dbt says of the test `warnungen_in_datenqualitaet` only how many rows it found. #}
{% macro warnungen_zeigen(results) %}
    {% for ergebnis in results
        if ergebnis.node.unique_id == 'test.morbirsa.warnungen_in_datenqualitaet' and ergebnis.failures %}
        {% set tabelle = graph.nodes['model.morbirsa.datenqualitaet'].relation_name %}
        {% set abfrage %}
            select regexp_replace(
                format('{} ({}): {}; {}', tabelle, string_agg(distinct lauf, ', ' order by lauf), grund, folge),
                '\pC', ' ', 'g'
            ) as zeile
            from {{ tabelle }}
            where warnung
            group by tabelle, grund, folge
            order by zeile
        {% endset %}
        {% set zeilen = run_query(abfrage).columns[0].values() %}
        {% for zeile in zeilen[:20] %}{% do log('morbirsa: input warning: ' ~ zeile, info=true) %}{% endfor %}
        {% do log('morbirsa: all ' ~ zeilen | length ~ ' are in ' ~ tabelle, info=true) if zeilen[20:] %}
    {% endfor %}
{% endmacro %}
