models:
  - name: dmp_dokumente
    description: >-
      § 24 Abs. 2 Nr. 2 c, Abs. 2a, § 25 Abs. 2 RSAV: the Dokumentationen that count for an enrolment. One row per
      enrolment, row of dmp_ausnahmen and Dokumentationsdatum.

unit_tests:
  - name: a_document_counts_until_ten_days_and_six_weeks_after_its_quarter
    description: >-
      § 25 Abs. 2, § 24 Abs. 2 Nr. 2 c RSAV: 31 March + 10 days + 6 weeks is 22 May, so the document received on 23 May
      does not count. § 24 Abs. 2a: those from the first quarter of 2019 to the last of 2021 count however late they
      are. The Erstdokumentation always counts. What precedes it never does, nor what is for another Kasse, person or
      programme.
    model: dmp_dokumente
    given:
      - input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          select
            1 as einschreibung_id, 'JA' as lauf, 'A' as betriebsnummer, 'P' as pseudonym, 'DM2' as programm,
            date '2018-08-01' as erstdokumentation
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 'A' as gemeldet, 'A' as betriebsnummer
      - input: source('morbirsa_eingabe', 'dmp_dokumentationen')
        format: sql
        rows: |
          with t (datum, eingang) as (values
            (date '2018-05-01', date '2018-05-02'), (date '2018-12-31', date '2019-12-31'),
            (date '2019-01-01', date '2019-12-31'), (date '2021-12-31', date '2022-12-31'),
            (date '2022-01-01', date '2022-05-22'), (date '2022-01-02', date '2022-05-23')
          ) select 'A' as betriebsnummer, 'P' as pseudonym, 'DM2' as programm, * from t
          union all select *, date '2021-06-01', date '2021-06-02'
          from (values ('B', 'P', 'DM2'), ('A', 'Q', 'DM2'), ('A', 'P', 'KHK'))
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 10 as dmp_frist_tage, 42 as dmp_nachfrist_tage
      - input: ref('morbirsa', 'dmp_ausnahmen')
        format: sql
        rows: select false as vorbehalt, rsa_fn.quartalsnummer(2019, 1) as von, rsa_fn.quartalsnummer(2021, 4) as bis
    expect:
      format: csv
      rows: |
        datum
        2018-08-01
        2019-01-01
        2021-12-31
        2022-01-01
