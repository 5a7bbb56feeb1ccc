models:
  - name: messwerte_stufen
    description: >-
      VB R.4, R.5, S.1, § 19 Abs. 3 RSAV: the days, weights and Zuschläge that are given and not computed. One row per
      Lauf and check, and for days per Kasse.
