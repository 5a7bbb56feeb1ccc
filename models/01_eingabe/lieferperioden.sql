-- § 7 Abs. 4, § 9 RSAV: what the person-level tables hold, by the quarter or month of a diagnosis or prescription.
-- `periode` is null in the other tables, and outside 1 to 12 for a date of another year.
{% for tabelle, periode in [
    ('sa100', 'null'), ('sa110', 'null'), ('sa111', 'null'), ('sa700', 'null'), ('sa703', 'null'),
    ('sa400', '(year(verordnungsdatum) - berichtsjahr) * 12 + month(verordnungsdatum)'),
    ('sa500', 'entlassungsmonat - 100 * berichtsjahr::integer'),
    ('sa600', 'quartal'),
] %}
    select
        '{{ tabelle }}' as tabelle,
        berichtsjahr,
        meldung,
        betriebsnummer,
        {{ periode }} as periode,
        count(*) as zeilen,
        {% if tabelle in ['sa100', 'sa110', 'sa111'] %}
            sum(versichertentage) filter (not ruhend) as tage,
            count(*) filter (letzter_tag and not ruhend) as letzte_tage,
            count(*) filter (versichertentage >= {{ "if(zeitraum = 'H1', 181, 365)" if tabelle == 'sa111' else 365 }})
                as durchgehend,
        {% endif %}
        {{ 'zeitraum' if tabelle == 'sa111' else "'GJ'" }} as zeitraum
    from {{ kompakt(tabelle) }}
    group by all
    {{ 'union all by name' if not loop.last }}
{% endfor %}
