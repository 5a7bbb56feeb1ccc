models:
  - name: messwerte_kassen
    description: >-
      § 9, § 10 RSAV: the tables per Kasse against the number of its insured. One row per Lauf, Kasse and check.
