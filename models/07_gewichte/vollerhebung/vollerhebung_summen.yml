models:
  - name: vollerhebung_summen
    description: >-
      VB C.5, D.3.b, Q.5, R.3.b: the sums of the Vollerhebung. One row per Lauf that derives weights and KAGG.
