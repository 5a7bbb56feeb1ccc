models:
  - name: messwerte_perioden
    description: >-
      § 7 Abs. 1, § 9 RSAV: each quarter or month of a Kasse against its usual one, which is the upper median of those
      that are not empty. One row per Lauf, table, Kasse and quarter or month.

unit_tests:
  - name: a_quarter_that_is_lacking_or_doubled_is_held_against_the_usual_one
    description: >-
      § 7 Abs. 1 RSAV: of 100, 110 and 220 rows the usual quarter has 110. The fourth has none.
    model: messwerte_perioden
    given:
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 'A' as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'bedarf')
        format: sql
        rows: select 'JA' as lauf, 'sa600' as tabelle, 2020 as berichtsjahr, 'KM' as meldung, false as angeschnitten
      - input: source('morbirsa_eingabe', 'fusionen')
        format: sql
        rows: select 'X' as nachfolger, date '2020-01-01' as datum
      - input: ref('morbirsa', 'lieferperioden')
        format: sql
        rows: |
          select 'sa600' as tabelle, 2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer, *
          from (values (1, 100), (2, 220), (3, 110)) as t (periode, zeilen)
      - input: source('morbirsa_eingabe', 'sa821')
        format: sql
        rows: select 2021 as berichtsjahr, 'A' as betriebsnummer, 1 as monat, 1 as mitglieder where false
      - input: source('morbirsa_eingabe', 'km1')
        format: sql
        rows: |
          select 2021 as berichtsjahr, 'A' as betriebsnummer, 1 as monat, 1 as versicherte, 1 as mitglieder where false
      - input: source('morbirsa_eingabe', 'km7')
        format: sql
        rows: select 2021 as berichtsjahr, 'A' as betriebsnummer, 1 as monat, 1 as dmp_versicherte where false
      - input: ref('morbirsa', 'gelesene_tabellen')
        format: sql
        rows: select 'JA' as lauf, 'sa600' as tabelle
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 2021 as jahr
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: select 'A' as gemeldet, 'A' as betriebsnummer, date '2022-01-01' as fusionsstand
    expect:
      format: csv
      rows: |
        teil,zaehler,nenner
        1,100,110
        2,220,110
        3,110,110
        4,0,110
