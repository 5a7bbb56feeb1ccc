models:
  - name: kassenliste
    description: >-
      § 1 Abs. 3 RSAV: the Kassen that report. One row per Kasse.
