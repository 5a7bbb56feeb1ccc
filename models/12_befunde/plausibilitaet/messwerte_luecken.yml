models:
  - name: messwerte_luecken
    description: >-
      § 7 Abs. 1 RSAV: runs of insured of whom a table has nothing. One row per Lauf, table, delivery and Kasse.
