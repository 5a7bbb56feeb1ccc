models:
  - name: fehler_konten
    description: >-
      § 4 RSAV: faults in a KJ1 that is given by account. One row per fault.
