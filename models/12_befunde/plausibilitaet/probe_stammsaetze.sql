-- § 7 Abs. 1 RSAV: technique. The master records of a sample of persons. `stelle` counts them in the order of the
-- delivery, in which a table that was cut off lacks a run of them.
{% for satzart in ['sa100', 'sa110', 'sa111'] %}
    select lieferungen.lieferung_id, saetze.*, berichtsjahr - geburtsjahr as lebensalter
    from (
        select *, row_number() over () as stelle from {{ eingabe(satzart) }}
        where pseudonym in (from {{ ref('probe') }})
    ) as saetze
    inner join {{ ref('probe_lieferungen') }} as lieferungen
        using (berichtsjahr, meldung{{ ', zeitraum' if satzart == 'sa111' }})
    where lieferungen.tabelle = '{{ satzart }}'
    {{ 'union all by name' if not loop.last }}
{% endfor %}
