models:
  - name: fehler_zusatzgruppen
    description: >-
      § 8 Abs. 4 RSAV: variants that turn out to be impossible once it is known who is in which group. One row per
      fault.
