models:
  - name: regressoren
    description: >-
      VB R.1.a, R.1.b.v: the Risikomerkmale that enter the regression. One row per Lauf and occupied group.
