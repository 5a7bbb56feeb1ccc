models:
  - name: qualitaet_plausibilitaet
    description: >-
      § 7 Abs. 6 RSAV: the findings of the plausibility checks, each with its likely cause and the share of the Kasse's
      money that it could move. One row per Lauf, table, check, delivery or name, Kasse and direction.
