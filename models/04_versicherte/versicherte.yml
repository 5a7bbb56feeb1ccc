models:
  - name: versicherte
    description: >-
      VB C.2, C.3, F.0, Q.2, Q.3, R.4: the insured of a Lauf, with the groups of their leading record. One row per Lauf
      and person.
