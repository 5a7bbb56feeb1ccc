models:
  - name: fehler_verweise
    description: >-
      § 7 RSAV: rows that name an unknown Kasse or group, or no single Lauf. One row per fault.
