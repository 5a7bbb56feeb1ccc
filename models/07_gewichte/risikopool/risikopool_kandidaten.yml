models:
  - name: risikopool_kandidaten
    description: >-
      § 14 Abs. 2 RSAV: the spending to which the threshold applies, for those above the lowest threshold of any
      variant. One row per Lauf, person and Kasse.
