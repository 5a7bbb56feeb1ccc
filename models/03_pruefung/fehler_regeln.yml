models:
  - name: fehler_regeln
    description: >-
      § 8 Abs. 4 RSAV: faults in the choice of year and Lauf, and in the rules. One row per fault.
