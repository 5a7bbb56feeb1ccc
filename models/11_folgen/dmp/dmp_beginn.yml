models:
  - name: dmp_beginn
    description: >-
      § 15 Abs. 7 Satz 1, § 24 Abs. 1 RSAV: the enrolments in a DMP, each with the day on which it begins. One row per
      Jahresausgleich and distinct enrolment at a merged Kasse.

unit_tests:
  - name: an_enrolment_begins_when_its_last_condition_is_met
    description: >-
      § 15 Abs. 7 Satz 1, § 24 Abs. 1 RSAV: three conditions are met on 1 March and a different fourth on 10 March, so
      each enrolment begins on 10 March. It is listed once, for its own Kasse and the Jahresausgleich.
    model: dmp_beginn
    given:
      - input: source('morbirsa_eingabe', 'dmp_einschreibungen')
        format: sql
        rows: |
          with t (pseudonym, diagnose, erstdokumentation, einwilligung, information) as (values
            ('P1', date '2021-03-10', date '2021-03-01', date '2021-03-01', date '2021-03-01'),
            ('P2', date '2021-03-01', date '2021-03-10', date '2021-03-01', date '2021-03-01'),
            ('P3', date '2021-03-01', date '2021-03-01', date '2021-03-10', date '2021-03-01'),
            ('P4', date '2021-03-01', date '2021-03-01', date '2021-03-01', date '2021-03-10')
          ) select 'A' as betriebsnummer, * from t
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: from (values ('JA', 'A', 'A'), ('JA', 'B', 'B'), ('KJA', 'A', 'A')) t (lauf, gemeldet, betriebsnummer)
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, lauf = 'JA' as jahresausgleich
    expect:
      format: csv
      rows: |
        pseudonym,beginn
        P1,2021-03-10
        P2,2021-03-10
        P3,2021-03-10
        P4,2021-03-10
