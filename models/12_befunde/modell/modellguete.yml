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
