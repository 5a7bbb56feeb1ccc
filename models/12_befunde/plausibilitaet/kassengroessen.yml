models:
  - name: kassengroessen
    description: >-
      § 3 RSAV: each Kasse's size, from the days that it reports or that are given for it. One row per Lauf and Kasse.
