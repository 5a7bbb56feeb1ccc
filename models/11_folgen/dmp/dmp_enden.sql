-- § 15 Abs. 7 Satz 3, § 24 Abs. 2 Nr. 2, Abs. 2a RSAV: the days with which an enrolment ends, by reason.
with einschreibungen as (select * from {{ ref('dmp_beginn') }}),

dokumente as (select * from {{ ref('dmp_dokumente') }}),

regel as (select * from {{ ref('regel') }}),

-- § 24 Abs. 2 Nr. 2 a and b: the conditions are no longer met, or two Schulungen were missed. The input gives that day
-- as `teilnahme_ende`; it stands in for the last Dokumentation if all are later.
teilnahme_beendet as (
    select
        einschreibung_id,
        coalesce(max(dokumente.datum) filter (dokumente.datum <= teilnahme_ende), teilnahme_ende)
            as letzte_dokumentation
    from einschreibungen
    inner join dokumente using (einschreibung_id)
    where teilnahme_ende is not null and not dokumente.vorbehalt
    group by einschreibung_id, teilnahme_ende
),

-- After each Dokumentation, one is missing for every quarter that was due before the next, if its deadline (§ 25 Abs. 2
-- Satz 1 Nr. 1 a, § 24 Abs. 2 Nr. 2 c) had passed by the `datenstand`.
fehlende as (
    select
        einschreibung_id,
        ausnahmen.*,
        dokumente.datum as letzte_dokumentation,
        lead(dokumente.datum) over (partition by einschreibung_id, ausnahmen.vorbehalt order by dokumente.datum)
            as naechste_dokumentation,
        (regel.dmp_frist_tage + regel.dmp_nachfrist_tage)::integer as frist,
        -- Abs. 2a Nr. 1: only a deadline up to 25 March 2021 can have ended the participation by then.
        least(naechste_dokumentation, einschreibungen.datenstand - frist, ausnahmen.geendet_bis + 1 - frist)
            as noch_nicht_faellig,
        unnest(rsa_fn.quartale_zwischen(letzte_dokumentation, noch_nicht_faellig, einschreibungen.intervall)) as quartal
    from dokumente
    inner join einschreibungen using (einschreibung_id)
    inner join {{ ref('dmp_ausnahmen') }} as ausnahmen on dokumente.vorbehalt = ausnahmen.vorbehalt
    cross join regel
),

-- § 24 Abs. 2 Nr. 2 c: two consecutive Dokumentationen are missing. Abs. 2a: those of its quarters do not count.
dokumentationen_fehlen as (
    select fehlende.einschreibung_id, fehlende.letzte_dokumentation
    from fehlende, regel
    where fehlende.quartal not between fehlende.von and fehlende.bis
    group by
        fehlende.einschreibung_id, fehlende.vorbehalt, fehlende.letzte_dokumentation, regel.dmp_fehlende_dokumentationen
    having count(*) >= regel.dmp_fehlende_dokumentationen
)

-- § 15 Abs. 7 Satz 3 Nr. 1: with the day on which the programme's Zulassung ends
select einschreibung_id, 'zulassung_endet' as grund, zulassung_ende as ende from einschreibungen
where zulassung_ende is not null
union all
-- Nr. 2: with the day of the Widerruf
select einschreibung_id, 'widerruf', widerruf from einschreibungen
where widerruf is not null
union all
-- Nr. 3: with the day of the last Dokumentation, if participation ends under § 24 Abs. 2 Nr. 2
select einschreibung_id, 'teilnahme_beendet', letzte_dokumentation from teilnahme_beendet
union all
select distinct einschreibung_id, 'dokumentationen_fehlen', letzte_dokumentation from dokumentationen_fehlen
