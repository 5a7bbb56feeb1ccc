models:
  - name: regelwerte
    description: >-
      § 8 Abs. 4 RSAV: the rules of the Ausgleichsjahr, the user's own included. One row per rule.

unit_tests:
  - name: own_rules_beat_the_built_in_ones_and_those_of_the_year_copied
    description: >-
      § 8 Abs. 4 RSAV: 2022 copies 2021 by `regeln_wie`. The user's threshold replaces that of 2021, the quota is taken
      over, and the BLG factor is removed.
    model: regelwerte
    given:
      - input: ref('morbirsa', 'regeln_laeufe')
        format: sql
        rows: select 2026 as bis
      - input: ref('morbirsa', 'einstellungen')
        format: sql
        rows: select 2022 as jahr, ['JA'] as laeufe
      - input: source('morbirsa_eingabe', 'regeln')
        format: sql
        rows: |
          with t (name, von, bis, wert, entfaellt) as (values
            ('regeln_wie',               2022, 2022, 2021,  false),
            ('risikopool_schwellenwert', 2022, 2022, 80000, false),
            ('blg_faktor',               2022, 2022, null,  true)
          ) from t
      - input: ref('morbirsa', 'regeln')
        format: sql
        rows: |
          with t (name, von, bis, wert, quelle) as (values
            ('risikopool_schwellenwert', 2021, 2021, 100000, '§ 268 SGB V'),
            ('risikopool_quote',         2021, 2021, 0.8,    '§ 268 SGB V'),
            ('risikopool_quote',         2010, 2020, 0,      '§ 27 RSAV'),
            ('blg_faktor',               2021, 2021, -0.25,  'VB T.6.e')
          ) from t
    expect:
      format: csv
      rows: |
        name,wert,eigene
        regeln_wie,2021,true
        risikopool_schwellenwert,80000,true
        risikopool_quote,0.8,false
