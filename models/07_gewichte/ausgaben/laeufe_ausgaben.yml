models:
  - name: laeufe_ausgaben
    description: >-
      VB C.1, C.4, III, Q.1, Q.4, § 14 Abs. 3 Satz 2 RSAV: the Läufe that read spending per person, and how each treats
      it. One row per such Lauf.
