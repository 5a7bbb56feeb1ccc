models:
  - name: meldungen
    description: >-
      § 7 Abs. 6 RSAV: the findings as the command line and the report show them: once for all Läufe, and the warnings
      first, by their weight. One row per table and reason.
