models:
  - name: tagessaetze
    description: >-
      VB T.1.a, T.1.c, T.4, T.6.f: what a day in each group adds to a person's share. One row per Lauf and group with a
      rate.
