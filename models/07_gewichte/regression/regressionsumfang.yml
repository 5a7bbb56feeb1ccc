models:
  - name: regressionsumfang
    description: >-
      VB R.1.b: technique. What the standard errors need beyond the normal equations: the number of persons and y'Wy,
      which is summed in whole hundredths so that it does not depend on the order. One row per Lauf with a regression.
