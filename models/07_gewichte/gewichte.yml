models:
  - name: gewichte
    description: >-
      VB D.1.c, D.2, D.3, R.1.c, R.2, R.3, FL 2.2.4, 2.3, 2.4.2, 2.4.4: coefficients and Gewichtungsfaktoren, computed
      or given. One row per Lauf, calculation and group.
