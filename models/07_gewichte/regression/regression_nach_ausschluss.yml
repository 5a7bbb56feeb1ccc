models:
  - name: regression_nach_ausschluss
    description: >-
      VB R.1.b, T.6.c: the WLS regressions without the excluded HMG. One row per Lauf, calculation, round and group.
