models:
  - name: gruppenposten
    description: >-
      VB F.2.a-b, H.2.a-b, T.1.a, T.1.c, T.6.f: the quantity and the rate of each group: days and the daily Zuschlag or,
      where the Lauf counts heads, heads and the monthly one. One row per Lauf, Kasse and group, occupied or not.
