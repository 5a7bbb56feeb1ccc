{# Rows of lauf, tabelle, grund, folge and name as warnings of `datenqualitaet`, each listing its first names. #}
{% macro als_warnungen(funde) %}
    select
        lauf,
        tabelle,
        grund || ': ' || rsa_fn.aufzaehlung(list(distinct name order by name)) as grund,
        folge,
        count(distinct name) as anzahl,
        true as warnung
    from {{ funde }} as funde
    group by lauf, tabelle, funde.grund, folge
{% endmacro %}
