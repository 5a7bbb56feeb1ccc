-- § 7 Abs. 1 RSAV: technique. The master records of a sample of persons. `stelle` counts them in the order of the
-- delivery, in which a table that was cut off lacks a run of them.
{{ in_probe() }}

{% for satzart in ['sa100', 'sa110', 'sa111'] %}
    select bestaende.bestand_id, saetze.*
    from (
        select *, row_number() over () as stelle from {{ eingabe(satzart) }}
        where rsa_fn.in_probe(pseudonym)
    ) as saetze
    inner join {{ ref('bestaende') }} as bestaende
        using (berichtsjahr, meldung{{ ', zeitraum' if satzart == 'sa111' }})
    where bestaende.satzart = '{{ satzart }}' and bestaende.bestand_id > {{ bereinigtes_vorjahr() }}
    {{ 'union all by name' if not loop.last }}
{% endfor %}
