models:
  - name: laeufe_gewichte
    description: >-
      VB D.1-D.3, III, R.1-R.3, ÄB IV: the Läufe that have Gewichtungsfaktoren, and how each gets them. One row per such
      Lauf.

unit_tests:
  - name: only_the_third_strukturanpassung_takes_its_days_from_a_bescheid
    description: >-
      VB III, R.1.a, T.6.c, ÄB IV: the STA3 takes the days of GB4. Only the JA excludes HMG and calculates without RGG.
      The KJA has given weights, KG a regression of its own, and GB1 no weights.
    model: laeufe_gewichte
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          select unnest(['MA', 'STA3', 'JA', 'KJA', 'KG', 'GB1']) as lauf, 1 as lauf_id, 2021 as jahr,
            unnest(['GB1', 'GB4', null, 'JA', null, 'MA']) as grundlage, lauf not in ('MA', 'GB1') as istwerte,
            if(lauf in ('MA', 'STA3'), 'bekanntmachung', '') as verfahren, lauf in ('MA', 'STA3', 'JA') as regression,
            lauf = 'KG' as krankengeld_regression, regression or lauf = 'KG' as vollerhebung, 2021 as berichtsjahr,
            lauf = 'KJA' as gewichte_gegeben, lauf = 'JA' as wie_ja, lauf like '%JA' as mit_blg,
            mit_blg as mit_risikopool
      - {input: "ref('morbirsa', 'freigabe_besetzung')", format: sql, rows: "select 1 as zeile"}
    expect:
      format: csv
      rows: |
        lauf,mit_hmg_ausschluss,mit_rechnung_ohne_rgg,krankengeld_durchschnitt,krankengeldtage_aus
        MA,false,false,true,
        STA3,false,false,true,GB4
        JA,true,true,true,
        KJA,false,false,false,
        KG,false,false,false,
