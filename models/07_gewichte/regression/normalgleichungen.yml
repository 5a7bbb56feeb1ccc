models:
  - name: normalgleichungen
    description: >-
      VB R.1.b.ii-iv, FL 2.2.2: the normal equations. One row per Lauf and pair of groups that some person has.
