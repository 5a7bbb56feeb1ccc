{#
    Technique: dbt's own table, filled slice by slice so that its hash tables fit in memory at any population size. The
    model restricts each person-level table that it reads with `rsa_fn.in_scheibe(person_id)`, which outside a build
    lets everyone pass. A model that aggregates over persons yields one partial result per slice, which the next model
    adds up. The table is created from the first slice, and is whole before any other post-hook runs.
#}
{% materialization in_scheiben, adapter='duckdb' %}
    {% do pre_hooks.append({'sql': '{{ morbirsa.scheibe(0) }}', 'transaction': true}) %}
    {% do post_hooks.insert(0, {'sql': '{{ morbirsa.weitere_scheiben() }}', 'transaction': true}) %}
    {{ return(dbt.materialization_table_duckdb()) }}
{% endmaterialization %}

{% macro personen_je_scheibe() %}{{ return(env_var('MORBIRSA_SLICE', '1000000') | int) }}{% endmacro %}

{% macro scheibe(davor) %}
    set variable scheibe_von = {{ davor + 1 }};
    set variable scheibe_bis = {{ davor + personen_je_scheibe() }};
{% endmacro %}

{% macro weitere_scheiben() %}
    {% set personen = run_query('select count(*) from ' ~ graph.nodes['model.morbirsa.personen'].relation_name)[0][0] %}
    {% for davor in range(personen_je_scheibe(), personen | int, personen_je_scheibe()) %}
        {{ scheibe(davor) }}
        insert into {{ this }} by name ({{ compiled_code }}
        );
    {% endfor %}
    reset variable scheibe_von;
    reset variable scheibe_bis;
{% endmacro %}
