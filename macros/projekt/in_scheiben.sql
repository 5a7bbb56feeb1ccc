{#
    Technique: `bei_bedarf`, filled slice by slice so that its hash tables fit in memory at any population size. The
    model restricts each person-level table that it reads with `rsa_fn.in_scheibe(person_id)`, which outside a build
    lets everyone pass. A model that aggregates over persons yields one partial result per slice, which the next model
    adds up. The table is created from the first slice, and is whole before any other post-hook runs.

    A model that few runs need names under `meta.nur_wenn` one of its parents, a table of Läufe, and a condition on it.
    If no row meets that, its only slice is empty, and no person is read.
#}
{% materialization in_scheiben, adapter='duckdb' %}
    {% do pre_hooks.append({'sql': '{{ morbirsa.scheibe(0) }}', 'transaction': true}) %}
    {% do post_hooks.insert(0, {'sql': '{{ morbirsa.weitere_scheiben() }}', 'transaction': true}) %}
    {{ return(morbirsa.behalten_oder_bauen()) }}
{% endmaterialization %}

{% macro personen_je_scheibe() %}{{ return(env_var('MORBIRSA_SLICE', '1000000') | int) }}{% endmacro %}

{% macro gebraucht() %}
    {% set laeufe, bedingung = model.config.get('meta', {}).get('nur_wenn', [none, none]) %}
    {% if not (execute and laeufe) %}{{ return('true') }}{% endif %}
    {{ return('exists(from ' ~ graph.nodes['model.morbirsa.' ~ laeufe].relation_name ~ ' where ' ~ bedingung ~ ')') }}
{% endmacro %}

{% macro scheibe(davor) %}
    set variable scheibe_von = {{ davor + 1 }};
    set variable scheibe_bis = if({{ gebraucht() }}, {{ davor + personen_je_scheibe() }}, 0);
{% endmacro %}

{% macro weitere_scheiben() %}
    {% set alle = graph.nodes['model.morbirsa.personen'].relation_name %}
    {% set personen = run_query('select if(' ~ gebraucht() ~ ', count(*), 0) from ' ~ alle)[0][0] %}
    {% for davor in range(personen_je_scheibe(), personen | int, personen_je_scheibe()) %}
        {{ scheibe(davor) }}
        insert into {{ this }} by name ({{ compiled_code }}
        );
    {% endfor %}
    reset variable scheibe_von;
    reset variable scheibe_bis;
{% endmacro %}
