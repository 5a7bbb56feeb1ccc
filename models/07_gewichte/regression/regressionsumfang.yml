models:
  - name: regressionsumfang
    description: >-
      VB R.1.b: what the standard errors need beyond the normal equations. One row per Lauf with a regression.
