models:
  - name: ausgaben_brutto
    description: >-
      VB Q.1: technique. `ausgaben_gemeldet` without its text columns and in the order of the slices, so that the large
      input is read once. One row per Lauf and input row.
