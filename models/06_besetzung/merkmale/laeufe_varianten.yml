models:
  - name: laeufe_varianten
    description: >-
      VB R.1, IX: the Läufe in which the variants' groups are counted. One row per Lauf; none in a run without variants
      or own Merkmale.
