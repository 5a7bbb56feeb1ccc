models:
  - name: gewichte_risikomerkmale
    description: >-
      VB D.1.c, R.1.c, FL 2.2.4: the Gewichtungsfaktoren of the Risikomerkmale. One row per Lauf with a regression,
      calculation and Risikomerkmal.
