models:
  - name: verordnungen_gelesen
    description: >-
      § 7 Abs. 1 Satz 1 Nr. 4, § 21 RSAV: the prescriptions of each prior year. One row per prior year and input row.
