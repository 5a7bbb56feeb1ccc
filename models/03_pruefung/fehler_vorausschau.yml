models:
  - name: fehler_vorausschau
    description: >-
      VB P, R.5: prices that a forecast cannot use. One row per fault.
