-- § 2 Abs. 5, § 7 Abs. 1, § 9, § 21 RSAV: the rows of master data that the run reads, without those of suspended
-- claims. `zu_kuerzen` marks a record that loses days under VB F.0.c even if it is the person's only one.
{{ config(materialized='view') }}

with bestaende as (select * from {{ ref('bestaende') }}),

jaehrlich as not materialized (
    {% for satzart in ['sa100', 'sa110'] %}
        select bestaende.bestand_id, saetze.*
        from {{ eingabe(satzart) }} as saetze
        inner join bestaende on rsa_fn.lieferung(saetze.berichtsjahr, saetze.meldung) = bestaende.lieferung
        where bestaende.satzart = '{{ satzart }}'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- § 21: the persons with contested reports once more, with their records as they should have been
bereinigt as (
    select jaehrlich.*
    from jaehrlich
    semi join {{ ref('beanstandete_versicherte') }} using (pseudonym)
    anti join {{ unter_jeder_nummer(eingabe('berichtigte_stammsaetze')) }} as berichtigt
        using (berichtsjahr, betriebsnummer, pseudonym)
    where jaehrlich.bestand_id <= {{ bereinigtes_vorjahr() }}
    union all by name
    select bestaende.bestand_id, saetze.*
    from {{ eingabe('berichtigte_stammsaetze') }} as saetze
    inner join bestaende using (berichtsjahr, meldung)
    -- A record of 0 days says that there should have been none.
    where bestaende.bestand_id <= {{ bereinigtes_vorjahr() }} and saetze.versichertentage > 0
)

select * exclude (ruhend), false as zu_kuerzen from jaehrlich
where bestand_id > {{ bereinigtes_vorjahr() }} and not ruhend
union all by name
select * exclude (ruhend), false as zu_kuerzen from bereinigt
where not ruhend
union all by name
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
