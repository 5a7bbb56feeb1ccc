{#
    Technique: the model restricts its person-level input with `rsa_fn.in_probe(pseudonym)` to a sample, which is the
    same in every table: everyone up to 200,000 persons, beyond that as many, and at least one in 50. The divisor is a
    variable and not a join, so that DuckDB applies it while it reads the file.
#}
{% macro in_probe() %}
    {% if not execute %}{% do ref('personen') %}{% endif %}
    {% do config(pre_hook='{{ morbirsa.probe_ziehen() }}', post_hook='reset variable probe_teiler') %}
{% endmacro %}

{% macro probe_ziehen() %}
    {% if execute %}
        set variable probe_teiler = (
            select least(count(*) // 200000 + 1, 50) from {{ graph.nodes['model.morbirsa.personen'].relation_name }}
        )
    {% endif %}
{% endmacro %}
