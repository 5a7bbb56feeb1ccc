models:
  - name: zusatzmerkmale
    description: >-
      § 8 Abs. 4 RSAV, FL 1.8: the groups that a person has through the variants' terms. One row per Lauf, person, term
      and group.
