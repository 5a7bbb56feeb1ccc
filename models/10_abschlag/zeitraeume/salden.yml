models:
  - name: salden
    description: >-
      VB M.3, N.4.c, O.3.b, IX, § 18 Abs. 4 RSAV: whether a Lauf's balance can be struck, which needs its own amounts
      and all that they replace. One row per Lauf of this run that corrects earlier amounts.
