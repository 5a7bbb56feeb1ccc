-- § 7 Abs. 1 RSAV: what each Kasse's diagnoses and prescriptions look like. Rows per insured go by the person's Kasse,
-- as a merged Kasse may report some tables under its successor's number.
with meldungen as (select * from {{ ref('probe_meldungen') }}),

versicherte as (select * from {{ ref('probe_versicherte') }}),

vorjahre as (
    select * from {{ ref('bestaende_je_lauf') }}
    where mit_diagnosen
),

tabellen as (select distinct bestand_id, unnest(['sa400', 'sa500', 'sa600']) as tabelle from vorjahre),

stamm as (select distinct bestand_id, pseudonym from {{ ref('probe_stammsaetze') }}),

je_person as (
    select tabelle, bestand_id, pseudonym, sum(zeilen) as zeilen from meldungen
    group by all
),

je_versicherten as (
    select
        bestand_id, tabelle, versicherte.betriebsnummer,
        unnest([
            rsa_fn.messwert(tabelle || '_zeilen', coalesce(sum(je_person.zeilen), 0), count(*)),
            rsa_fn.messwert(tabelle || '_versicherte', count(je_person.zeilen), count(*))
        ], recursive := true)
    from tabellen
    inner join versicherte using (bestand_id)
    left join je_person using (tabelle, bestand_id, pseudonym)
    where versicherte.mit_meldungen
    group by bestand_id, tabelle, versicherte.betriebsnummer
),

je_zeile as (
    select
        bestand_id, tabelle, meldungen.betriebsnummer,
        -- A check that the seed does not have for the table is not made.
        unnest([
            rsa_fn.messwert(tabelle || '_wiederholt', sum(zeilen - verschiedene), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_unbekannt', sum(unbekannt), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_unzulaessig', sum(unzulaessig), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_anderes_jahr', sum(anderes_jahr), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_mit_dxg', sum(mit_dxg), sum(zeilen - unbekannt)),
            rsa_fn.messwert(tabelle || '_nicht_gesichert', sum(nicht_gesichert), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_hauptdiagnosen', sum(hauptdiagnosen), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_packungen', sum(packungen), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_viele_packungen', sum(viele_packungen), sum(zeilen)),
            rsa_fn.messwert(tabelle || '_bt', sum(bt), sum(zeilen - unbekannt)),
            rsa_fn.messwert(tabelle || '_ohne_stammsatz', count_if(stamm.pseudonym is null), count(*))
        ], recursive := true)
    from meldungen
    left join stamm using (bestand_id, pseudonym)
    group by bestand_id, tabelle, meldungen.betriebsnummer
),

faelle as (select distinct fall_id, bestand_id from {{ ref('diagnosefaelle') }}),

je_fall as (
    select fall_id, sum(zeilen) as zeilen from {{ ref('diagnosen') }}
    where person_id > 0
    group by all
),

gueltige as (
    select faelle.bestand_id, sum(je_fall.zeilen) as summe
    from je_fall
    inner join faelle using (fall_id)
    group by all
),

-- These are few, and counted in full.
verworfen as (
    select
        bestand_id, unnest(['icd_meta', 'icd_dxg']) as tabelle,
        unnest([
            rsa_fn.messwert('muss_fehler', sum(zeilen) filter (befund::text like 'muss_fehler%'), gueltige.summe),
            rsa_fn.messwert('grenze_anlage_1', sum(zeilen) filter (befund = 'grenze_anlage_1'), gueltige.summe)
        ], recursive := true)
    from {{ ref('diagnosen_verworfen') }}
    inner join gueltige using (bestand_id)
    group by bestand_id, gueltige.summe
)

select
    vorjahre.lauf,
    messwerte.* exclude (bestand_id),
    vorjahre.berichtsjahr || ' ' || vorjahre.meldung as bezug
from (
    select * from je_versicherten
    union all by name
    select * from je_zeile
    union all by name
    select * from verworfen
) as messwerte
inner join vorjahre using (bestand_id)
