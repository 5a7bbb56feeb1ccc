models:
  - name: modellguete
    description: >-
      VB R.1.b, D.1.b: how well the final regression fits its own population. One row per Lauf with a regression.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_modellguete, arguments: {columns: [lauf]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: text}}
      - name: versicherte
        data_type: bigint
        description: Persons in the regression.
        config: {meta: {unit: persons}}
      - name: versichertentage
        data_type: bigint
        description: Insured days.
        config: {meta: {unit: days}}
      - name: r2
        data_type: decimal(18, 6)
        description: 1 - sum((a - d p)² / d) / sum((a - d m)² / d), not adjusted.
        config: {meta: {unit: ratio}}
      - name: cpm
        data_type: decimal(18, 6)
        description: Cumming's Prediction Measure, 1 - sum(|a - d p|) / sum(|a - d m|).
        config: {meta: {unit: ratio}}
      - name: mape
        data_type: decimal(18, 2)
        description: Mean absolute prediction error, sum(|a - d p|) over the insured years.
        config: {meta: {unit: EUR per insured year}}
      - name: regressoren
        data_type: bigint
        description: The coefficients of the last round; merged groups count once.
        config: {meta: {unit: count}}
      - name: r2_adjustiert
        data_type: decimal(18, 6)
        description: 1 - (1 - r2) (versicherte - 1) / (versicherte - regressoren).
        config: {meta: {unit: ratio}}

unit_tests:
  - name: r2_and_cpm_are_the_share_of_the_deviation_that_the_model_explains
    description: >-
      VB R.1.b: for the three persons of the test of guete_zellen, R² = 1 - 50 / 3,650 and CPM = 1 - 100 / 1,200. An
      error of 100 € in 400 days is 91.25 € a year. With two coefficients, the adjusted R² is 1 - 50 / 3,650 × 2 / 1.
    model: modellguete
    given:
      - input: ref('morbirsa', 'guete_zellen')
        format: sql
        rows: |
          with t (
            versicherte, versichertentage, fehler_absolut, abweichung_absolut, fehler_quadriert, abweichung_quadriert
          ) as (values
            (2, 200, 100, 600, 50, 1850),
            (1, 200, 0, 600, 0, 1800)
          ) select *, 1 as lauf_id from t
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 1 as lauf_id, 2021 as berichtsjahr
      - input: ref('morbirsa', 'standardfehler')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['AGG1', 'HMG1', 'HMG2']) as risikogruppe,
            unnest([null, 'HMG1', 'HMG1']) as geschaetzt_mit
    expect:
      format: csv
      rows: |
        versicherte,r2,cpm,mape,regressoren,r2_adjustiert
        3,0.986301,0.916667,91.25,2,0.972603
