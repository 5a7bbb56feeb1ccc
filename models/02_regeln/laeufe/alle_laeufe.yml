models:
  - name: alle_laeufe
    description: >-
      VB X: every Lauf of the Ausgleichsjahr, whether this run computes it or not. One row per Lauf.
