models:
  - name: regelwerte
    description: >-
      § 8 Abs. 4 RSAV: the rules of the Ausgleichsjahr, the user's own included. One row per rule.
