models:
  - name: gegebene_werte
    description: >-
      VB A.3, P.0, § 18 Abs. 5 Satz 2 RSAV: the single values that the input supplies. One row per Lauf and name.
