{# Technique: the packed keys, bit sets and slices that let billions of rows fit a laptop. None of it is law. #}
{% macro technik() %}

    -- A set of quarters (`quartale`) is one byte, with a bit for each.
    create or replace macro rsa_fn.quartal_bit(quartal) as (1::tinyint << quartal::tinyint);

    create or replace macro rsa_fn.kein_quartal() as 0::tinyint;

    -- Aggregates: the set of the rows' quarters, and the union of the rows' sets.
    create or replace macro rsa_fn.quartale_sammeln(quartal) as bit_or(rsa_fn.quartal_bit(quartal));

    create or replace macro rsa_fn.quartale_vereinigen(quartale) as bit_or(quartale);

    create or replace macro rsa_fn.anzahl_quartale(quartale) as bit_count(quartale);

    create or replace macro rsa_fn.gemeinsames_quartal(quartale, andere) as (quartale & andere) != 0;

    create or replace macro rsa_fn.quartalsliste(quartale) as
    list_filter([1, 2, 3, 4], lambda quartal: (quartale >> quartal) & 1 = 1);

    -- Berichtsjahr and Meldung as one small number, which DuckDB joins by array lookup.
    create or replace macro rsa_fn.lieferung(berichtsjahr, meldung) as
        2 * berichtsjahr::integer + (meldung = 'KM')::integer;

    -- Deliveries of master data are sets of bits too, so that the large inputs find their person by the pseudonym alone.
    create or replace macro rsa_fn.bestand_bit(bestand_id) as (1::integer << bestand_id);

    create or replace macro rsa_fn.im_bestand(bestaende, bestand_id) as (bestaende & rsa_fn.bestand_bit(bestand_id)) != 0;

    -- Eight bytes in place of a text that is only ever compared.
    create or replace macro rsa_fn.fingerabdruck(text) as hash(text);

    -- The kreis_id that stands for every Kreis which is not valid. It is not null, so that it can be joined.
    create or replace macro rsa_fn.unplausibler_kreis() as 0::smallint;

    -- Aggregate: whether two of a person's records may be at one Kasse. From three records on it says yes, which costs
    -- a little time later and saves a count(distinct) here.
    create or replace macro rsa_fn.womoeglich_mehrfach(kasse_id) as
    count(*) > 2 or (count(*) = 2 and min(kasse_id) = max(kasse_id));

    -- Whether a person belongs to the slice being built (see in_scheiben.sql). Outside a build, all do.
    create or replace macro rsa_fn.in_scheibe(person_id) as person_id
    between coalesce(getvariable('scheibe_von')::integer, 1)
    and coalesce(getvariable('scheibe_bis')::integer, 2147483647);

    -- Words stored as one byte. Over many rows, compare them with a cast constant, or each is turned into text.
    create type if not exists rsa_fn.befund as enum (
        'gueltig', 'ohne_stammsatz', 'anderes_jahr', 'icd_unbekannt', 'pzn_unbekannt', 'kennzeichen',
        'muss_fehler_geschlecht', 'muss_fehler_alter', 'nicht_gesichert', 'ohne_dxg', 'grenze_anlage_1',
        'nur_stationaer'
    );

    {% set meldearten = ['gesichert', 'nicht_gesichert', 'hauptdiagnose', 'nebendiagnose', 'anderes_jahr'] %}
    create type if not exists rsa_fn.meldeart as enum ('{{ meldearten | join("', '") }}');

    -- Prior year, way of reporting and spelling of a code as one dense number, which DuckDB joins by array lookup.
    create or replace macro rsa_fn.diagnoseschluessel(bestand_id, meldeart, schreibweise_id, schreibweisen) as
    (bestand_id::integer * {{ meldearten | length }} + enum_code(meldeart)) * schreibweisen + schreibweise_id;

{% endmacro %}
