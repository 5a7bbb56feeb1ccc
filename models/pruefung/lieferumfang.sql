-- § 7 Abs. 4, § 9 RSAV: what the person-level tables hold. One row per table, Berichtsjahr, Meldung, period and Kasse.
{% for tabelle in ['sa100', 'sa110', 'sa400', 'sa500', 'sa600', 'sa700', 'sa703'] %}
    select '{{ tabelle }}' as tabelle, berichtsjahr, meldung, betriebsnummer, count(*) as zeilen, 'GJ' as zeitraum
    from {{ eingabe(tabelle) }}
    group by berichtsjahr, meldung, betriebsnummer
    union all
{% endfor %}
select 'sa111', berichtsjahr, meldung, betriebsnummer, count(*), zeitraum
from {{ eingabe('sa111') }}
group by all
