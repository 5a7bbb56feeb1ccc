models:
  - name: funde
    description: >-
      § 7 Abs. 4 and 6 RSAV: the findings of all stages. One row per Lauf, table and reason.

unit_tests:
  - name: a_prior_year_without_rows_is_a_warning_and_unread_rows_are_counted
    description: >-
      § 7 Abs. 4 RSAV: the Jahresausgleich reads the Korrekturmeldung of 2020. sa600 has it. sa500 has only 7 rows of
      the Erstmeldung, which are counted as unread, and the insured are grouped without hospital diagnoses, which is a
      warning.
    model: funde
    given:
      - input: ref('morbirsa', 'qualitaet_vorausschau')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_einzelkasse')
        format: sql
        rows: select '' as lauf where false
      - {input: "ref('morbirsa', 'qualitaet_varianten')", format: sql,
         rows: "select '' as lauf where false"}
      - input: ref('morbirsa', 'qualitaet_jahr')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'bedarf')
        format: sql
        rows: |
          select
            'JA' as lauf, unnest(['sa500', 'sa600']) as tabelle, 2020 as berichtsjahr, 'KM' as meldung,
            'GJ' as zeitraum, true as ist_vorjahr
      - input: ref('morbirsa', 'lieferumfang')
        format: sql
        rows: |
          with t (tabelle, berichtsjahr, meldung, zeitraum, zeilen) as (values
            ('sa500', 2020, 'EM', 'GJ', 7),
            ('sa600', 2020, 'KM', 'GJ', 50)
          ) from t
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf
      - input: ref('morbirsa', 'qualitaet_lieferung')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_versicherte')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_morbiditaet')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_klassifikation')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_rechnung')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_abschlag')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_risikopool')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_plausibilitaet')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'qualitaet_rsav')
        format: sql
        rows: select '' as lauf where false
    expect:
      format: csv
      rows: |
        tabelle,anzahl,warnung
        sa500,7,false
        sa500,1,true
