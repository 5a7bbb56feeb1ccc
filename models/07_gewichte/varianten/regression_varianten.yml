models:
  - name: regression_varianten
    description: >-
      VB R.1.b, T.6.c: the WLS regressions of the variants, on all persons and without each fold. One row per Lauf,
      calculation, fit and regressor, with the coefficient of the last round.
