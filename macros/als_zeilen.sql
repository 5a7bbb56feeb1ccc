{# The named columns of a model as rows (lauf, name, wert), without the nulls. #}
{% macro als_zeilen(modell, spalten) -%}
    select lauf, name, wert from (
        select lauf{% for spalte in spalten %}, rsa_fn.bekanntgabe({{ spalte }}) as {{ spalte }}{% endfor %}
        from {{ modell }}
    ) unpivot (wert for name in ({{ spalten | join(', ') }}))
{%- endmacro %}
