models:
  - name: falten
    description: >-
      VB R.1.b: the folds of the cross-validation. One row per Lauf that compares variants and insured person.
