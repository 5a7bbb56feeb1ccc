{#
    § 21 RSAV: the Jahresausgleich's persons with contested reports are grouped once more without them, as the Lauf
    number 0. As with every Lauf (see laufnummern), its own year has twice that number and its prior year one more. As
    constants, they let DuckDB drop every branch that asks for them when nothing is contested.
#}
{% macro bereinigter_lauf() %}0{% endmacro %}

{% macro bereinigter_bestand() %}0{% endmacro %}

{% macro bereinigtes_vorjahr() %}1{% endmacro %}

{# The rows of a table under every number that their Kasse has in the Jahresausgleich. #}
{% macro unter_jeder_nummer(tabelle) -%}
    (
        select zeilen.* replace (kassen.auch_als as betriebsnummer)
        from {{ tabelle }} as zeilen
        inner join {{ ref('vereinigte_kassen') }} as kassen on zeilen.betriebsnummer = kassen.betriebsnummer
    )
{%- endmacro %}

{# Whether a row of diagnosen_gemeldet is the one that a row of beanstandete_diagnosen names. #}
{% macro gleiche_diagnose(gemeldet, beanstandet) -%}
    {{ gemeldet }}.pseudonym = {{ beanstandet }}.pseudonym
    and {{ gemeldet }}.betriebsnummer = {{ beanstandet }}.betriebsnummer
    and {{ gemeldet }}.quartal = {{ beanstandet }}.quartal
    and {{ gemeldet }}.stationaer = ({{ beanstandet }}.satzart = 'sa500')
    and rsa_fn.icd_kode({{ gemeldet }}.icd) = rsa_fn.icd_kode({{ beanstandet }}.icd)
{%- endmacro %}
