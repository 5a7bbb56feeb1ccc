models:
  - name: fehler_eingabe
    description: >-
      § 7 Abs. 4 RSAV: all faults that show before the person-level work. One row per fault; any stops the build.
