models:
  - name: messwerte
    description: >-
      § 7 Abs. 6 RSAV: everything that the plausibility checks measure, as a quotient. One row per Lauf, table, check,
      delivery or name (`bezug`), Kasse, and quarter, month or chapter (`teil`).
