models:
  - name: zuschlagsfaktoren
    description: >-
      VB D.5.c, D.6.c, R.5.c, R.5.d.i, R.6.c, FL 2.5.7: the euros that a weight of 1 is worth, and the factors of the
      cap for Auslandsversicherte. One row per Lauf and calculation.
