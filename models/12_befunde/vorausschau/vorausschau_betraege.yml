models:
  - name: vorausschau_betraege
    description: >-
      VB T: the amounts of a forecast's two Läufe, and the half-width of its range as a share of them. One row per Lauf,
      Kasse and position that is not left out.
