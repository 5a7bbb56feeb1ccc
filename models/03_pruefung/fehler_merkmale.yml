models:
  - name: fehler_merkmale
    description: >-
      § 7 Abs. 4 RSAV: faults in the user's own Merkmale. One row per fault.
