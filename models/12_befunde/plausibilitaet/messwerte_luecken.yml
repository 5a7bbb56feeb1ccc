models:
  - name: messwerte_luecken
    description: >-
      § 7 Abs. 1 RSAV: runs of insured of whom a table has nothing. One row per Lauf, table, delivery and Kasse.

unit_tests:
  - name: a_run_without_rows_counts_only_if_chance_would_not_give_it
    description: >-
      § 7 Abs. 1 RSAV: of 1,000 insured every second has outpatient diagnoses, but none of the last 100; with the one
      before, a run of 101. Chance gives it with 1,000 * 0.5^101. The runs of 19 without a hospital diagnosis are usual.
    model: messwerte_luecken
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          select
            'JA' as lauf, '' as satzart, 2021 as berichtsjahr, '' as meldung, 1 as vorjahr_id, 2 as bestand_id,
            '' as vorjahr_satzart, '' as vorjahr_meldung, false as gruppierung
      - input: ref('morbirsa', 'bestaende_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 1 as bestand_id, 2020 as berichtsjahr, 'KM' as meldung, true as mit_diagnosen
      - input: ref('morbirsa', 'probe_versicherte')
        format: sql
        rows: |
          select
              1 as bestand_id, 'A' as betriebsnummer, stelle, md5(stelle::text) as pseudonym, true as mit_meldungen,
              true as bleibt
          from range(1000) as t (stelle)
      - input: ref('morbirsa', 'probe_meldungen')
        format: sql
        rows: |
          select 1 as bestand_id, tabelle, md5(stelle::text) as pseudonym
          from range(1000) as t (stelle), unnest(['sa500', 'sa600']) as u (tabelle)
          where if(tabelle = 'sa600', stelle % 2 = 0 and stelle < 900, stelle % 20 = 0)
    expect:
      format: csv
      rows: |
        tabelle,zaehler,nenner
        sa400,0,1000
        sa500,0,1000
        sa600,101,1000
