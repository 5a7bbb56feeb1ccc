models:
  - name: varianten_guete
    description: >-
      VB R.1.b: how well each variant predicts, by the measures of `modellguete`. One row per Lauf, variant and sample.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_varianten_guete
          arguments: {columns: [lauf, variante, stichprobe]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: variante
        data_type: varchar
        description: '{{ doc("variante") }}'
        config: {meta: {unit: key}}
      - name: stichprobe
        data_type: varchar
        description: '{{ doc("stichprobe") }}'
        config: {meta: {unit: key}}
      - name: regressoren
        data_type: bigint
        description: The coefficients of the fit on all persons; merged groups count once.
        config: {meta: {unit: count}}
      - name: r2
        data_type: decimal(28, 12)
        description: R² of the spending net of the variant's Risikopool, weighted by days.
        config: {meta: {unit: ratio}}
      - name: r2_mit_risikopool
        data_type: decimal(28, 12)
        description: >-
          R² with each person's Risikopool amount added to spending and prediction. It can be compared across
          thresholds.
        config: {meta: {unit: ratio}}
      - name: cpm
        data_type: decimal(28, 12)
        description: Cumming's Prediction Measure.
        config: {meta: {unit: ratio}}
      - name: mape
        data_type: decimal(28, 12)
        description: The mean absolute prediction error of persons.
        config: {meta: {unit: EUR per insured year}}
      - name: mape_kassen
        data_type: decimal(28, 12)
        description: The same of Kassen, within which the persons' errors cancel.
        config: {meta: {unit: EUR per insured year}}
      - name: mape_kreise
        data_type: decimal(28, 12)
        description: The same of Kreise.
        config: {meta: {unit: EUR per insured year}}
