models:
  - name: laeufe_gewichte
    description: >-
      VB D.1-D.3, III, R.1-R.3, ÄB IV: the Läufe that have Gewichtungsfaktoren, and how each gets them. One row per such
      Lauf.
