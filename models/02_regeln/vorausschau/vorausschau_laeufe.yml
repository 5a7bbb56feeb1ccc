models:
  - name: vorausschau_laeufe
    description: >-
      VB T: the two Läufe of a forecast, and the level of their prices. One row per Lauf.
