models:
  - name: unbekannte_laeufe
    description: >-
      VB X: the names in a column `lauf` of the input that are no Lauf of the year; their rows are not read. One row per
      table and name.
