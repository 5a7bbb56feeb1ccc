{# A note's or an item's English: its wording in the seed `wortlaute`, filled with its `argumente`. -#}
{% macro im_wortlaut() -%}
    format(
        coalesce(wortlaute.englisch, error('The seed wortlaute lacks the key ' || schluessel))
        {%- for stelle in range(1, 6) %}, coalesce(argumente[{{ stelle }}], ''){% endfor %}
    )
{%- endmacro %}
