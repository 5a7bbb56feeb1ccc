-- § 7 Abs. 4 RSAV: what the person-level tables hold. One row per table, Berichtsjahr, Meldung and reporting Kasse.
{% for tabelle in ['sa100', 'sa400', 'sa500', 'sa600', 'sa703'] %}
    select '{{ tabelle }}' as tabelle, berichtsjahr, meldung, betriebsnummer, count(*) as zeilen
    from {{ eingabe(tabelle) }}
    group by all
    {{ 'union all' if not loop.last }}
{% endfor %}
