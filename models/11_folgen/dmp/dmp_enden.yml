models:
  - name: dmp_enden
    description: >-
      § 15 Abs. 7 Satz 3, § 24 Abs. 2 Nr. 2, Abs. 2a RSAV: the days with which an enrolment ends, by reason. One row per
      enrolment, reason and day; the earliest decides.

unit_tests:
  - name: an_enrolment_ends_with_the_zulassung_the_widerruf_or_the_last_document
    description: >-
      § 15 Abs. 7 Satz 3 RSAV: Nr. 1 and Nr. 2 end it on their own day. Under Nr. 3, participation that ends on 30 June
      ends the enrolment with the document of 10 May, the last before it. A document of the day itself counts (4), and
      if all are later, that day stands in (5).
    model: dmp_enden
    given:
      - input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          with t (einschreibung_id, zulassung_ende, widerruf, teilnahme_ende) as (values
            (1, date '2021-06-30', null, null),
            (2, null, date '2021-06-30', null),
            (3, null, null, date '2021-06-30'), (4, null, null, date '2021-08-10'), (5, null, null, date '2021-02-09')
          ) select *, 1 as intervall, date '2021-12-31' as datenstand from t
      - input: ref('morbirsa', 'dmp_dokumente')
        format: sql
        rows: |
          select *, unnest([false, true]) as vorbehalt
          from range(3, 6) as e (einschreibung_id),
            unnest([date '2021-02-10', date '2021-05-10', date '2021-08-10']) as t (datum)
      - &regel
        input: ref('morbirsa', 'regel')
        format: sql
        rows: select 10 as dmp_frist_tage, 42 as dmp_nachfrist_tage, 2 as dmp_fehlende_dokumentationen
      - &ausnahmen
        input: ref('morbirsa', 'dmp_ausnahmen')
        format: sql
        rows: |
          with t (vorbehalt, von, geendet_bis) as (values
            (false, rsa_fn.quartalsnummer(2019, 1), date 'infinity'),
            (true, rsa_fn.quartalsnummer(2020, 1), date '2021-03-25')
          ) select *, rsa_fn.quartalsnummer(2021, 4) as bis from t
    expect:
      format: csv
      rows: |
        einschreibung_id,grund,ende
        1,zulassung_endet,2021-06-30
        2,widerruf,2021-06-30
        3,teilnahme_beendet,2021-05-10
        4,teilnahme_beendet,2021-08-10
        5,teilnahme_beendet,2021-02-09

  - name: two_consecutive_missing_documents_end_an_enrolment
    description: >-
      § 24 Abs. 2 Nr. 2 c RSAV: all have a document of 10 February 2022. Enrolment 1 then misses one quarter, and 2
      misses two. Enrolment 3 is documented every second quarter and misses one of those. 4 and 5 have no later
      document: the deadline of the third quarter, 30 September + 52 days = 21 November, is still open for 4 and has
      passed for 5. It is also open for 6, although that of the fourth quarter is already there.
    model: dmp_enden
    given:
      - input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          with t (einschreibung_id, intervall, datenstand) as (values
            (1, 1, date '2022-12-31'),
            (2, 1, date '2022-12-31'),
            (3, 2, date '2023-03-31'),
            (4, 1, date '2022-11-21'),
            (5, 1, date '2022-11-22'),
            (6, 1, date '2022-11-21')
          ) select *, null::date as zulassung_ende, null::date as widerruf, null::date as teilnahme_ende from t
      - input: ref('morbirsa', 'dmp_dokumente')
        format: sql
        rows: |
          with t (einschreibung_id, daten) as (values
            (1, [date '2022-02-10', date '2022-08-10']),
            (2, [date '2022-02-10', date '2022-11-10']),
            (3, [date '2022-02-10', date '2023-02-10']),
            (4, [date '2022-02-10']),
            (5, [date '2022-02-10']),
            (6, [date '2022-02-10', date '2022-10-10'])
          ) select einschreibung_id, vorbehalt, unnest(daten) as datum from t, unnest([false, true]) as v (vorbehalt)
      - *regel
      - *ausnahmen
    expect:
      format: csv
      rows: |
        einschreibung_id,grund,ende
        2,dokumentationen_fehlen,2022-02-10
        5,dokumentationen_fehlen,2022-02-10

  - name: documents_missing_during_the_epidemic_do_not_count
    description: >-
      § 24 Abs. 2a Nr. 2 RSAV: both have no document after 10 May 2020 until 2022, and the quarters up to the end of
      2021 do not count. So enrolment 1 misses only the first quarter of 2022 and goes on; 2 misses the second too.
    model: dmp_enden
    given:
      - input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          select
            unnest([1, 2]) as einschreibung_id, 1 as intervall, date '2022-09-30' as datenstand,
            null::date as zulassung_ende, null::date as widerruf, null::date as teilnahme_ende
      - input: ref('morbirsa', 'dmp_dokumente')
        format: sql
        rows: |
          with t (einschreibung_id, daten) as (values
            (1, [date '2020-05-10', date '2022-05-10']),
            (2, [date '2020-05-10', date '2022-08-10'])
          ) select einschreibung_id, vorbehalt, unnest(daten) as datum from t, unnest([false, true]) as v (vorbehalt)
      - *regel
      - *ausnahmen
    expect:
      format: csv
      rows: |
        einschreibung_id,grund,ende
        2,dokumentationen_fehlen,2020-05-10

  - name: documents_missing_in_2019_count_if_they_had_ended_the_enrolment
    description: >-
      § 24 Abs. 2a Nr. 1 RSAV: enrolment 1 has no document after 15 January 2019. The second missing one was due on 21
      November 2019, so it had ended by 25 March 2021. Enrolment 2 misses the last quarter of 2019 and then, after the
      epidemic, the first of 2022; that of 2019 does not count, so it goes on. For 3, the documents of the second and
      third quarter of 2019 came late, which the proviso does not forgive.
    model: dmp_enden
    given:
      - input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          select
            unnest([1, 2, 3]) as einschreibung_id, 1 as intervall, date '2022-06-30' as datenstand,
            null::date as zulassung_ende, null::date as widerruf, null::date as teilnahme_ende
      - input: ref('morbirsa', 'dmp_dokumente')
        format: sql
        rows: |
          with t (einschreibung_id, vorbehalt, daten) as (values
            (1, false, [date '2019-01-15']), (1, true, [date '2019-01-15']),
            (2, false, [date '2019-08-15']), (2, true, [date '2019-08-15']),
            (3, false, [date '2019-02-01', date '2019-05-01', date '2019-08-01', date '2019-11-01']),
            (3, true, [date '2019-02-01', date '2019-11-01'])
          ) select einschreibung_id, vorbehalt, unnest(daten) as datum from t
      - *regel
      - *ausnahmen
    expect:
      format: csv
      rows: |
        einschreibung_id,grund,ende
        1,dokumentationen_fehlen,2019-01-15
        3,dokumentationen_fehlen,2019-02-01

  - name: the_proviso_covers_a_deadline_on_its_last_day
    description: >-
      § 24 Abs. 2a Nr. 1 RSAV, with a rule that moves its day to 21 November 2019: after a document of 15 January, the
      second missing one is due on that very day.
    model: dmp_enden
    given:
      - &eine_einschreibung
        input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          select 1 as einschreibung_id, 1 as intervall, date '2022-03-31' as datenstand,
            null::date as zulassung_ende, null::date as widerruf, null::date as teilnahme_ende
      - &ein_dokument {input: "ref('morbirsa', 'dmp_dokumente')", format: sql,
         rows: "select 1 as einschreibung_id, true as vorbehalt, date '2019-01-15' as datum"}
      - *regel
      - {input: "ref('morbirsa', 'dmp_ausnahmen')", format: sql,
         rows: "select true as vorbehalt, 4 * 2020 as von, 4 * 2021 + 3 as bis, date '2019-11-21' as geendet_bis"}
    expect:
      rows: [{grund: dokumentationen_fehlen, ende: "2019-01-15"}]

  - name: the_proviso_does_not_cover_a_deadline_after_its_last_day
    description: "§ 24 Abs. 2a Nr. 1 RSAV: with 20 November 2019 as its day, only one document was missing by then."
    model: dmp_enden
    given:
      - *eine_einschreibung
      - *ein_dokument
      - *regel
      - {input: "ref('morbirsa', 'dmp_ausnahmen')", format: sql,
         rows: "select true as vorbehalt, 4 * 2020 as von, 4 * 2021 + 3 as bis, date '2019-11-20' as geendet_bis"}
    expect:
      rows: []
