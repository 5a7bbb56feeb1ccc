models:
  - name: rechnungen_nach_ausschluss
    description: >-
      VB R.1.a, T.6.c: the regressors of all calculations that follow the exclusion of HMG. One row per Lauf,
      calculation, fit, occupied group and role.
