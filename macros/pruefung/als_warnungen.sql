{#
    Rows of lauf, tabelle, grund, folge and name as warnings of `datenqualitaet`, each listing its first names. A name of
    eight digits is a Kasse.
#}
{% macro als_warnungen(funde) %}
    select
        lauf,
        tabelle,
        grund || ': ' || rsa_fn.aufzaehlung(list(distinct name order by name)) as grund,
        folge,
        count(distinct name) as anzahl,
        true as warnung,
        if(anzahl = 1 and min(name) similar to '\d{8}', min(name), null) as betriebsnummer
    from {{ funde }} as funde
    group by lauf, tabelle, funde.grund, folge
{% endmacro %}
