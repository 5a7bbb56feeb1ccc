-- § 2 Abs. 5, § 7 Abs. 1, § 9 RSAV: the rows of master data that the run reads, without those of suspended claims.
-- `zu_kuerzen` marks a record that loses days under VB F.0.c even if it is the person's only one.
{{ config(materialized='view') }}

with bestaende as (select * from {{ ref('bestaende') }})

{% for satzart in ['sa100', 'sa110'] %}
    select bestaende.bestand_id, saetze.* exclude (ruhend), false as zu_kuerzen
    from {{ eingabe(satzart) }} as saetze
    inner join bestaende on rsa_fn.lieferung(saetze.berichtsjahr, saetze.meldung) = bestaende.lieferung
    where bestaende.satzart = '{{ satzart }}' and not saetze.ruhend
    union all by name
{% endfor %}
select
    bestaende.bestand_id,
    saetze.* exclude (zeitraum, ruhend),
    saetze.versichertentage > bestaende.kalendertage
    or greatest(saetze.tage_krankengeld, saetze.tage_dmp) > saetze.versichertentage as zu_kuerzen
from {{ eingabe('sa111') }} as saetze
inner join bestaende
    on
        rsa_fn.lieferung(saetze.berichtsjahr, saetze.meldung) = bestaende.lieferung
        and saetze.zeitraum = bestaende.zeitraum
where bestaende.satzart = 'sa111' and not saetze.ruhend
