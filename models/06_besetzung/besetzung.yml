models:
  - name: besetzung
    description: >-
      VB S.1: days and insured, computed or given. One row per Lauf, merged Kasse and occupied group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_besetzung, arguments: {columns: [lauf, betriebsnummer, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: '{{ doc("versichertentage") }}'
        config: {meta: {unit: days}}
      - name: versicherte
        data_type: bigint
        description: '{{ doc("versicherte") }}'
        config: {meta: {unit: persons}}

unit_tests:
  - name: a_correction_counts_anew_but_keeps_the_dmp_days
    description: >-
      VB S.1, X Pos. 11b: the parts of a group add up, here to 365 + 100 days. The correction has its own days in the
      AGG, but not its own 999 DMP days: it keeps the 200 + 50 of the Jahresausgleich, at A, which B has joined since. A
      given group is occupied if it has days or insured.
    model: besetzung
    given:
      - input: ref('morbirsa', 'laeufe_besetzung')
        format: sql
        rows: |
          with t (lauf, lauf_id, dmp_tage_aus) as (values
            ('GB1', 1, 'GB1'), ('JA', 2, 'JA'), ('KJA', 3, 'JA')
          ) from t
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: |
          with t (lauf, kasse_id, betriebsnummer) as (values
            ('JA', 1, 'A'), ('JA', 2, 'B'), ('KJA', 1, 'A')
          ) from t
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          with t (lauf, gemeldet, betriebsnummer) as (values
            ('JA', 'A', 'A'), ('JA', 'B', 'B'), ('KJA', 'A', 'A'), ('KJA', 'B', 'A')
          ) from t
      - input: ref('morbirsa', 'gezahlte_gruppen')
        format: sql
        rows: select unnest(['AGG0009', 'DMP']) as risikogruppe, risikogruppe as gruppe_id
      - input: ref('morbirsa', 'besetzung_teile')
        format: sql
        rows: |
          with t (lauf_id, kasse_id, gruppe_id, versichertentage, versicherte) as (values
            (2, 1, 'AGG0009', 365, 1),
            (2, 1, 'AGG0009', 100, 1),
            (2, 1, 'DMP', 200, 1),
            (2, 2, 'DMP', 50, 1),
            (3, 1, 'AGG0009', 1000, 3),
            (3, 1, 'DMP', 999, 3)
          ) from t
      - input: ref('morbirsa', 'gegebene_besetzung')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, risikogruppe, versichertentage, versicherte) as (values
            ('GB1', 'A', 'AGG0001', 1, 0),
            ('GB1', 'A', 'AGG0002', 0, 1),
            ('GB1', 'A', 'AGG0003', 0, 0)
          ) from t
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,risikogruppe,versichertentage,versicherte
        JA,A,AGG0009,465,2
        JA,A,DMP,200,1
        JA,B,DMP,50,1
        KJA,A,AGG0009,1000,3
        KJA,A,DMP,250,2
        GB1,A,AGG0001,1,0
        GB1,A,AGG0002,0,1
