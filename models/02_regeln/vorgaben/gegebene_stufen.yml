models:
  - name: gegebene_stufen
    description: >-
      VB R, S, T: the stages whose result the input supplies, so that a Lauf skips them. One row per Lauf of the year.
