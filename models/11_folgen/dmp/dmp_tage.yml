models:
  - name: dmp_tage
    description: >-
      § 15 Abs. 5, § 20 Abs. 4 RSAV: the DMP days that the dates support, each day once whatever the number of
      programmes, beside the reported ones. One row per Jahresausgleich, merged Kasse and pseudonym with an enrolment.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_dmp_tage, arguments: {columns: [lauf, betriebsnummer, pseudonym]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: tage_dmp
        data_type: integer
        description: The days that the dates support.
        config: {meta: {unit: days}}
      - name: tage_dmp_gemeldet
        data_type: integer
        description: The days in the master data; empty without a record.
        config: {meta: {unit: days}}

unit_tests:
  - name: a_day_in_two_programmes_counts_once
    description: >-
      § 15 Abs. 5 Satz 2 RSAV: 1 to 20 January, 5 to 8 January and 11 to 31 January cover 31 days together, and 1 to 10
      March adds 10. The Kasse reported the plain sum, 20 + 4 + 21 + 10 = 55.
    model: dmp_tage
    given:
      - input: ref('morbirsa', 'dmp_zeitraeume')
        format: sql
        rows: |
          with t (von, bis) as (values
            (date '2021-01-01', date '2021-01-20'),
            (date '2021-01-05', date '2021-01-08'),
            (date '2021-01-11', date '2021-01-31'),
            (date '2021-03-01', date '2021-03-10')
          ) select 'JA' as lauf, 'A' as betriebsnummer, 'P' as pseudonym, * from t
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select 'JA' as lauf, 2 as bestand_id
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 1 as kasse_id
      - input: ref('morbirsa', 'personen')
        format: sql
        rows: select 'P' as pseudonym, 1 as person_id
      - input: ref('morbirsa', 'stammsaetze')
        format: sql
        rows: select 2 as bestand_id, 1 as person_id, 1 as kasse_id, 55 as tage_dmp
    expect:
      format: csv
      rows: |
        pseudonym,tage_dmp,tage_dmp_gemeldet
        P,41,55
