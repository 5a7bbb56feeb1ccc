models:
  - name: grenzen
    description: >-
      § 7 Abs. 6 RSAV: the plausibility checks that hold in the Ausgleichsjahr, with their limits. One row per check.
