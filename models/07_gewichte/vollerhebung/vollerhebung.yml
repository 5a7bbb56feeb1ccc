models:
  - name: vollerhebung
    description: >-
      VB C.1, C.2, Q.1, Q.2, R.1.a, R.1.b.i, FL 2.2.1, 2.4.1: the insured with a spending row and at least one day, and
      their spending over all Kassen. One row per Lauf that derives weights and person.
