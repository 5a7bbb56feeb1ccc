models:
  - name: normalgleichungen
    description: >-
      VB R.1.b.ii-iv, FL 2.2.2: technique. The normal equations, which hold all that the regression needs of the
      persons. One row per Lauf and pair of groups that some person has.
