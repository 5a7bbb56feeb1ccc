models:
  - name: eigene_regeln
    description: >-
      § 8 Abs. 4 RSAV: the rule rows that the user supplied for this year or for the one it copies. One row per rule
      row.
