models:
  - name: regel
    description: >-
      § 8 Abs. 4 RSAV: the rules of the Ausgleichsjahr side by side, null where the year has none. One row.
