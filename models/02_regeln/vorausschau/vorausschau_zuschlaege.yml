models:
  - name: vorausschau_zuschlaege
    description: >-
      VB D.5.d.ii, R.5.d, § 19 Abs. 2 RSAV: the Zuschläge per day that a forecast pays. One row per Lauf and group.
