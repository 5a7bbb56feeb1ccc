models:
  - name: messwerte_rsav
    description: >-
      § 6, § 15, § 20-22, § 26 RSAV: the amounts and rates in the tables of the further calculations. One row per Lauf,
      check and key of the table.
