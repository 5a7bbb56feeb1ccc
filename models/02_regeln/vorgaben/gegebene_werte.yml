models:
  - name: gegebene_werte
    description: >-
      VB P.0: the single values that the input supplies. One row per Lauf and name.
