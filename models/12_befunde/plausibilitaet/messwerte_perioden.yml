models:
  - name: messwerte_perioden
    description: >-
      § 7 Abs. 1, § 9 RSAV: each quarter or month of a Kasse against its usual one, which is the upper median of those
      that are not empty. One row per Lauf, table, Kasse and quarter or month.
