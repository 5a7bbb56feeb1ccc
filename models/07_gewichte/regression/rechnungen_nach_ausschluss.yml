models:
  - name: rechnungen_nach_ausschluss
    description: >-
      VB R.1.a, T.6.c: the regressors of the final calculation and of the one without RGG, both without the excluded
      HMG. One row per Lauf, calculation and group.
