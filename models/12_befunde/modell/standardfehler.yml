models:
  - name: standardfehler
    description: >-
      VB R.1.b, ÄB IV Nr. 4: the coefficients of the final regression's last round, with their standard errors. One row
      per Lauf with a regression and regressor.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_standardfehler, arguments: {columns: [lauf, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: text}}
      - name: risikogruppe
        data_type: varchar
        description: The regressor. Empty, excluded and reference groups have no row.
        config: {meta: {unit: text}}
      - name: koeffizient
        data_type: decimal(28, 12)
        description: The Regressionskoeffizient.
        config: {meta: {unit: EUR per day}}
      - name: standardfehler
        data_type: double
        description: Its standard error; null for a group that is set to 0.
        config: {meta: {unit: EUR per day}}
      - name: p_wert
        data_type: double
        description: The p-value for a coefficient of 0.
        config: {meta: {unit: probability}}
      - name: geschaetzt_mit
        data_type: varchar
        description: For merged HMG, the group that names their common variable.
        config: {meta: {unit: text}}
      - name: unbestimmt
        data_type: boolean
        description: Whether the group is collinear with others.
        config: {meta: {unit: flag}}
