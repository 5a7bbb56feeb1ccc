-- § 7 Abs. 4, § 9 RSAV: what the person-level tables hold.
{% for tabelle in ['sa100', 'sa110', 'sa111', 'sa400', 'sa500', 'sa600', 'sa700', 'sa703'] %}
    select
        '{{ tabelle }}' as tabelle,
        berichtsjahr,
        meldung,
        betriebsnummer,
        count(*) as zeilen,
        {% if tabelle in ['sa100', 'sa110', 'sa111'] %}
            sum(versichertentage) filter (not ruhend) as tage,
            count(*) filter (letzter_tag and not ruhend) as letzte_tage,
        {% endif %}
        {{ 'zeitraum' if tabelle == 'sa111' else "'GJ'" }} as zeitraum
    from {{ eingabe(tabelle) }}
    group by all
    {{ 'union all by name' if not loop.last }}
{% endfor %}
