models:
  - name: gewichte_ausagg
    description: >-
      VB D.2, R.2, FL 2.3: the Gewichtungsfaktoren of the AusAGG. One row per Lauf with a regression, calculation and
      AusAGG.
