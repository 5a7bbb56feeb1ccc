models:
  - name: qualitaet_vorausschau
    description: >-
      § 7 Abs. 6 RSAV: doubts about a forecast. One row per table and reason.
