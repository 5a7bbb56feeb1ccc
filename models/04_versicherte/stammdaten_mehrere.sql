-- VB F.0.a, S.1.a: what holds for a person with several records. The text names no leading record where none or several
-- have the last day; we then take the one with the most days. Of its five sentences on the Kreis, the last prevails
-- over the second.
{{ config(materialized='in_scheiben') }}

with saetze as (
    select *, kreis_id != rsa_fn.unplausibler_kreis() as kreis_gueltig
    from {{ ref('stammsaetze_mehrere') }}
    where rsa_fn.in_scheibe(person_id)
),

je_person as (
    select
        bestand_id,
        person_id,
        -- The "Summe der Einträge" of the flag "Letzter Tag des Berichtszeitraumes"
        count_if(letzter_tag)::smallint as letzte_tage,
        max(if(letzter_tag, geburtsjahr, null)) as geburtsjahr_am_letzten_tag,
        max(if(letzter_tag, geschlecht, null)) as geschlecht_am_letzten_tag,
        -- Most days first, then the lowest Betriebsnummer, birth year and sex code.
        min({ 'tage': -versichertentage, 'kasse': kasse_id, 'geburtsjahr': geburtsjahr, 'geschlecht': geschlecht })
            as laengster_satz,
        rsa_fn.einheitlich(geschlecht) is null as konflikt_geschlecht,
        rsa_fn.einheitlich(geburtsjahr) is null as konflikt_geburtsjahr,
        rsa_fn.einheitlich(kreis_id) as einheitlicher_kreis,
        rsa_fn.einheitlich(if(letzter_tag and kreis_gueltig, kreis_id, null)) as gueltiger_kreis_am_letzten_tag,
        bool_or(not kreis_gueltig) as mit_unplausiblem_kreis,
        rsa_fn.womoeglich_mehrfach(kasse_id) as mehrfach_bei_einer_kasse,
        -- Days add up over all Kassen, and a flag of any record holds for the person.
        sum(versichertentage)::integer as versichertentage,
        sum(tage_krankengeld)::integer as tage_krankengeld,
        sum(tage_ausland)::integer as tage_ausland,
        sum(tage_kostenerstattung_13)::integer as tage_kostenerstattung_13,
        sum(tage_kostenerstattung_53)::integer as tage_kostenerstattung_53,
        sum(tage_erwerbsminderung)::integer as tage_erwerbsminderung,
        bool_or(mit_anspruch) as mit_anspruch,
        bool_or(verstorben) as verstorben,
        bool_or(blutreinigung) as blutreinigung,
        bool_or(ausschluss_laokg) as ausschluss_laokg,
        bool_or(ausschluss_kg) as ausschluss_kg
    from saetze
    group by bestand_id, person_id
)

select
    bestand_id,
    person_id,
    letzte_tage,
    -- F.0.a: the record with the last day is "maßgeblich".
    if(letzte_tage = 1, geburtsjahr_am_letzten_tag, laengster_satz.geburtsjahr) as geburtsjahr,
    rsa_fn.maennlich(if(letzte_tage = 1, geschlecht_am_letzten_tag, laengster_satz.geschlecht)) as maennlich,
    -- F.0.a, S.1.a: "unterschiedliche Geschlechtsmeldungen"; vorjahr and zeiten draw the consequences.
    konflikt_geschlecht,
    konflikt_geburtsjahr,
    -- F.0.a, last paragraph
    case
        -- Satz 3: all records name the same Kreis.
        when einheitlicher_kreis is not null then einheitlicher_kreis
        -- Satz 1: they differ, and exactly one has the last day. Satz 4: if its Kreis is implausible, RGG0000.
        when letzte_tage = 1 then coalesce(gueltiger_kreis_am_letzten_tag, rsa_fn.unplausibler_kreis())
        -- Satz 5: a valid Kreis with the last day stands beside an implausible one.
        when mit_unplausiblem_kreis and gueltiger_kreis_am_letzten_tag is not null then gueltiger_kreis_am_letzten_tag
        -- Satz 2: they differ, and none or several have the last day: RGG0000.
        else rsa_fn.unplausibler_kreis()
    end as kreis_id,
    mehrfach_bei_einer_kasse, versichertentage, tage_krankengeld, tage_ausland, tage_kostenerstattung_13,
    tage_kostenerstattung_53, tage_erwerbsminderung, mit_anspruch, verstorben, blutreinigung, ausschluss_laokg,
    ausschluss_kg
from je_person
