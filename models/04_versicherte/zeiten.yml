models:
  - name: zeiten
    description: >-
      VB F.0, G.0, H.0, I.0, J.0, S.1.a-d, T.6.a: the days of each record, its groups, and whether it counts as a head.
      One row per Lauf and master record.
