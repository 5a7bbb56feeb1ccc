models:
  - name: bedarf
    description: >-
      VB X: the input that each Lauf needs for the stages it computes. One row per Lauf, table and, where the table
      holds several, Berichtsjahr and Meldung.
