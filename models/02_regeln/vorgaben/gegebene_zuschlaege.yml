models:
  - name: gegebene_zuschlaege
    description: >-
      VB R.5.d, R.6.c, T.6.e, § 18 Abs. 5 Satz 2 RSAV: the Zuschläge that the input supplies. One row per Lauf and group.
