models:
  - name: rechnungen
    description: >-
      VB R.1.a, T.6.c, § 19 Abs. 2 RSAV: the calculations of weights that a Lauf makes. One row per Lauf and
      calculation.
