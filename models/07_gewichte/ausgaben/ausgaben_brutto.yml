models:
  - name: ausgaben_brutto
    description: >-
      VB Q.1: ausgaben_gemeldet without its text columns, so that the large input is read once. One row per Lauf and
      input row, ordered for slicing.
