{#
    A forecast for the next year groups two years' claims up to a quarter, as the Läufe numbered from this one on. Each
    has a single Bestand, of twice its number. As a constant, it lets DuckDB drop what asks for them from other runs.
#}
{% macro erster_angeschnittener_lauf() %}12{% endmacro %}

{% macro ist_angeschnitten(bestand_id) %}{{ bestand_id }} >= 2 * {{ erster_angeschnittener_lauf() }}{% endmacro %}
