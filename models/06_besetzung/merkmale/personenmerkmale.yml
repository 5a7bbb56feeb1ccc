models:
  - name: personenmerkmale
    description: >-
      § 8 Abs. 4 RSAV: the Merkmale of each insured person, built-in and own ones alike. One row per Lauf, person and
      Merkmal that the person has.
