{# The columns of `merkmale_eingebaut`, which every person has without any row in the input `merkmale`. #}
{% macro eingebaute_merkmale() %}
    {{ return(['agg', 'altersklasse', 'anzahl_hmg', 'bewegung', 'emg', 'kreis', 'land', 'verstorben']) }}
{% endmacro %}
