models:
  - name: vollerhebung_summen
    description: >-
      VB Q.5, R.3.b: the sums of the Vollerhebung. One row per Lauf with a regression and KAGG.
