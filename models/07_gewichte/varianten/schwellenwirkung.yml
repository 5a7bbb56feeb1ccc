models:
  - name: schwellenwirkung
    description: >-
      VB R.1.b.i: what a variant's own threshold adds to the spending that the regression explains. One row per slice of
      persons, Lauf, variant, fold and group.
