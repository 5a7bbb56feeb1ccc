models:
  - name: datenqualitaet
    description: >-
      § 7 Abs. 4 and 6 RSAV: every row dropped, repaired or doubted. One row per Lauf, table and reason.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: tabelle
        data_type: varchar
        description: The table that the finding concerns.
        config: {meta: {unit: text}}
      - name: grund
        data_type: varchar
        description: What was found.
        config: {meta: {unit: text}}
      - name: folge
        data_type: varchar
        description: What the run did about it.
        config: {meta: {unit: text}}
      - name: anzahl
        data_type: bigint
        description: How often it was found.
        config: {meta: {unit: count}}
      - name: warnung
        data_type: boolean
        description: Whether it may make the results wrong.
        config: {meta: {unit: flag}}

unit_tests:
  - name: a_prior_year_without_rows_is_a_warning_and_unread_rows_are_counted
    description: >-
      § 7 Abs. 4 RSAV: the Jahresausgleich reads the Korrekturmeldung of 2020. sa600 has it. sa500 has only 7 rows of
      the Erstmeldung, which are counted as unread, and the insured are grouped without hospital diagnoses, which is a
      warning.
    model: datenqualitaet
    given:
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
      - input: ref('morbirsa', 'qualitaet_rsav')
        format: sql
        rows: select '' as lauf where false
    expect:
      format: csv
      rows: |
        tabelle,anzahl,warnung
        sa500,7,false
        sa500,1,true
