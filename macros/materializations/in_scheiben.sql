{#
    Builds a person-level table slice by slice, so that its hash tables fit in memory at any population size. The
    model restricts each person-level table it reads with `in_scheibe(person_id)`. A model that aggregates over persons
    yields one partial result per slice, which the next model adds up.
#}
{% materialization in_scheiben, default %}
    {% set ziel = this.incorporate(type='table') %}
    {% set personen = run_query('select count(*) from ' ~ this.incorporate(path={'identifier': 'personen'}))[0][0] | int %}
    {% set groesse = run_query("select getvariable('personen_je_scheibe')")[0][0] | int %}

    {% for von in range(0, [personen, 1] | max, groesse) %}
        {% call statement('main') %}
            set variable scheibe_von = {{ von + 1 }};
            set variable scheibe_bis = {{ von + groesse }};
            {% if loop.first %}create or replace table {{ ziel }} as{% else %}insert into {{ ziel }}{% endif %}
            ({{ compiled_code }}
            );
            reset variable scheibe_von;
            reset variable scheibe_bis;
        {% endcall %}
        {% do adapter.commit() %}
    {% endfor %}

    {{ return({'relations': [ziel]}) }}
{% endmaterialization %}
