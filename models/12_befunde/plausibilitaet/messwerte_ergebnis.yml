models:
  - name: messwerte_ausgaben
    description: >-
      § 7 Abs. 1 RSAV, VB Q.2: each Kasse's spending per person, by Hauptleistungsbereich and against its KJ1. One row
      per Lauf, Kasse and check.
