{#
    Creates the SQL functions of this folder. They live in the database, so that its views and any compiled model work
    without dbt, and in a schema of their own, so that none replaces or shadows a function of the user's.
#}
{% macro funktionen() %}
    {% for knoten in selected_resources if knoten.split('.')[1] == 'morbirsa' %}
        create schema if not exists rsa_fn;
        {{ rechenregeln() }}
        {{ quartale() }}
        {{ technik() }}
        {{ fehlerarten() }}
        {{ messen() }}
        {% break %}
    {% endfor %}
{% endmacro %}
