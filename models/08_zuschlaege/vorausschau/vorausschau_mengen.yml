models:
  - name: vorausschau_mengen
    description: >-
      VB T.1: the days that the two Läufe of a forecast are priced on. One row per Lauf, Kasse and group.
