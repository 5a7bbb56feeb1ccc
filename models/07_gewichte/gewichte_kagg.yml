models:
  - name: gewichte_kagg
    description: >-
      VB D.3, R.3, FL 2.4.2, 2.4.4: the Gewichtungsfaktoren of the KAGG, from averages. One row per Lauf, calculation
      and KAGG.
