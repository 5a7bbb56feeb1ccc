{#
    § 21 RSAV: the bestand_id of the Jahresausgleich's prior year without the contested diagnoses. The Läufe count from
    2. As a constant, it lets DuckDB drop every branch that asks for it when no such bestand exists.
#}
{% macro bereinigter_bestand() %}1{% endmacro %}

{# Whether a row of diagnosen_gemeldet is the one that a row of beanstandete_diagnosen names. #}
{% macro gleiche_diagnose(gemeldet, beanstandet) -%}
    {{ gemeldet }}.pseudonym = {{ beanstandet }}.pseudonym
    and {{ gemeldet }}.betriebsnummer = {{ beanstandet }}.betriebsnummer
    and {{ gemeldet }}.quartal = {{ beanstandet }}.quartal
    and {{ gemeldet }}.stationaer = ({{ beanstandet }}.satzart = 'sa500')
    and rsa_fn.icd_kode({{ gemeldet }}.icd) = rsa_fn.icd_kode({{ beanstandet }}.icd)
{%- endmacro %}
