models:
  - name: messwerte_vorgaben
    description: >-
      VB A, P.0, R.5, S.1: the single values, and the days, weights and Zuschläge that are given, against what the data
      imply. One row per Lauf, table, check and value or Kasse.
