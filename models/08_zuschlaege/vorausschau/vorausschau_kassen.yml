models:
  - name: vorausschau_kassen
    description: >-
      VB S.1.e, T.1.c, § 14 RSAV: a Kasse's figures in the two Läufe of a forecast. One row per Lauf and Kasse.
