{# Technique: the packed keys, bit sets and slices that let billions of rows fit a laptop. None of it is law. #}
{% macro technik() %}

    -- Quarters are sets of bits, so that bit_or collects them and bit_count counts them.
    create or replace macro rsa_fn.quartal_bit(quartal) as (1::tinyint << quartal::tinyint);

    -- Berichtsjahr and Meldung as one small number, which DuckDB joins by array lookup.
    create or replace macro rsa_fn.lieferung(berichtsjahr, meldung) as 2 * berichtsjahr::integer + (meldung = 'KM')::integer;

    -- Deliveries of master data are sets of bits too, so that the large inputs find their person by the pseudonym alone.
    create or replace macro rsa_fn.bestand_bit(bestand_id) as (1::integer << bestand_id);

    create or replace macro rsa_fn.im_bestand(bestaende, bestand_id) as (bestaende & rsa_fn.bestand_bit(bestand_id)) != 0;

    -- Whether a person belongs to the slice being built (see in_scheiben.sql). Outside a build, all do.
    create or replace macro rsa_fn.in_scheibe(person_id) as person_id
    between coalesce(getvariable('scheibe_von')::integer, 1)
    and coalesce(getvariable('scheibe_bis')::integer, 2147483647);

    create type if not exists rsa_fn.befund as enum (
        'gueltig', 'ohne_stammsatz', 'anderes_jahr', 'icd_unbekannt', 'pzn_unbekannt', 'kennzeichen',
        'muss_fehler_geschlecht', 'muss_fehler_alter', 'nicht_gesichert', 'ohne_dxg', 'grenze_anlage_1',
        'nur_stationaer'
    );

{% endmacro %}
