models:
  - name: gegebene_besetzung
    description: >-
      VB S.1: the days and insured that the input supplies, at the merged Kasse. One row per Lauf and input row.
