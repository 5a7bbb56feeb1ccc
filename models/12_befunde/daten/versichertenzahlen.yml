models:
  - name: versichertenzahlen
    description: >-
      § 7 Abs. 6 RSAV, VB S.1: how many insured a Lauf has, and whether their year is whole. One row per Lauf with
      insured.
