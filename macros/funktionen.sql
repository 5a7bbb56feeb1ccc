{# The SQL functions and types that the models use. They live in the result database, so its views keep working. #}
{% macro funktionen() %}

    -- VB Vorbemerkungen: what the BAS announces is rounded to 12 decimals, halves away from zero.
    create or replace macro bekanntgabe(wert) as wert::decimal(28, 12);

    create or replace macro auf_cent(betrag) as betrag::decimal(18, 2);

    create or replace macro kalendertage(jahr) as dayofyear(make_date(jahr, 12, 31))::smallint;

    create or replace macro tage_im_zeitraum(jahr, zeitraum) as
    if(zeitraum = 'H1', dayofyear(make_date(jahr, 6, 30)), kalendertage(jahr))::smallint;

    -- An ICD code without dot and marks, in upper case.
    create or replace macro icd_kode(icd) as regexp_replace(upper(icd), '[^A-Z0-9]', '', 'g');

    -- Quarters are sets of bits, so that bit_or collects them and bit_count counts them.
    create or replace macro quartal_bit(quartal) as (1::tinyint << quartal::tinyint);

    create or replace macro quartal_des_monats(jjjjmm) as ((jjjjmm % 100 + 2) // 3)::tinyint;

    -- Berichtsjahr and Meldung as one small number, which DuckDB joins by array lookup.
    create or replace macro lieferung(berichtsjahr, meldung) as 2 * berichtsjahr::integer + (meldung = 'KM')::integer;

    -- Deliveries of master data are sets of bits too, so that the large inputs find their person by the pseudonym alone.
    create or replace macro bestand_bit(bestand_id) as (1::integer << bestand_id);

    create or replace macro im_bestand(bestaende, bestand_id) as (bestaende & bestand_bit(bestand_id)) != 0;

    -- Whether a person belongs to the slice being built (see in_scheiben.sql). Outside a build, all do.
    create or replace macro in_scheibe(person_id) as person_id
    between coalesce(getvariable('scheibe_von')::integer, 1)
    and coalesce(getvariable('scheibe_bis')::integer, 2147483647);

    -- Ends the build with a message that the command line shows as bad input.
    create or replace macro stopp(meldung) as
    error('<input-error>' || chr(10) || meldung || chr(10) || '</input-error>');

    -- A key figure from a map of them. One that is missing ends the build; benoetigte_werte lists them beforehand.
    create or replace macro noetig(werte, name) as
    coalesce(werte[name], stopp('kenngroessen has no value named ' || name || '.'));

    create or replace macro anpassungsfaktor_name(art, posten, monat) as
    format('{}anpassungsfaktor_{}_{:02d}', if(art = 'abschlag', '', 'rueckwirkender_'), posten, monat);

    -- VB F.1, L.1: a factor whose denominator is 0 is 1. datenqualitaet warns of it.
    create or replace macro faktor(soll, ist) as bekanntgabe(if(ist = 0, 1, soll / ist));

    create type if not exists befund as enum (
        'gueltig', 'ohne_stammsatz', 'anderes_jahr', 'icd_unbekannt', 'pzn_unbekannt', 'kennzeichen',
        'muss_fehler_geschlecht', 'muss_fehler_alter', 'nicht_gesichert', 'ohne_dxg', 'grenze_anlage_1',
        'nur_stationaer'
    );

{% endmacro %}
