models:
  - name: qualitaet_varianten
    description: >-
      § 7 Abs. 4 RSAV: doubts about the user's Merkmale and variants. One row per Lauf, table and reason.
