models:
  - name: versicherte
    description: >-
      VB C.2, C.3, F.0, Q.2, Q.3, R.4, § 8 Abs. 5 RSAV: the insured of a Lauf, with the groups of their leading record.
      One row per Lauf and person.
