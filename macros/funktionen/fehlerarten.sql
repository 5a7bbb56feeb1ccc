{#
    The SQL functions by which the fehler_* models describe a fault. `zeile` holds the values that pick out the rows at
    fault, by which their numbers are found in the files. `beruht_auf` names the tables (all their rows) and the columns
    (`table.column`) that must be delivered and readable for the fault to be real.
#}
{% macro fehlerarten() %}

    create or replace macro rsa_fn.falsche_zeile(tabelle, spalte, zeile, meldung, beruht_auf := []) as {
        'tabelle': tabelle::text, 'spalte': spalte::text, 'zeile': zeile::map(text, text), 'meldung': meldung::text,
        'beruht_auf': beruht_auf::text[]
    };

    create or replace macro rsa_fn.falscher_wert(tabelle, spalte, wert, meldung, beruht_auf := []) as
    rsa_fn.falsche_zeile(tabelle, spalte, map([spalte], [wert::text]), meldung, beruht_auf);

    -- Something that a table lacks, which no row can be blamed for.
    create or replace macro rsa_fn.luecke(tabelle, meldung, beruht_auf := []) as rsa_fn.falsche_zeile(
        tabelle, null, null, meldung, [tabelle::text] || beruht_auf || if(tabelle = 'kj1', ['kj1_konten'], [])
    );

    create or replace macro rsa_fn.fehlende_zeile(tabelle, jahr, monat, kasse, beruht_auf := []) as rsa_fn.luecke(
        tabelle,
        format(
            '{} has no row of {}{} for the Kasse {}.', tabelle, jahr, if(monat > 0, format('-{:02d}', monat), ''), kasse
        ),
        beruht_auf
    );

{% endmacro %}
