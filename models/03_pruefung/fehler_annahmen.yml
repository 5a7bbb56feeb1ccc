models:
  - name: fehler_annahmen
    description: >-
      § 7 Abs. 4 RSAV: assumptions that are unknown or out of range. One row per fault.
