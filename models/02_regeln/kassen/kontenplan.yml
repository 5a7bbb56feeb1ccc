models:
  - name: kontenplan
    description: >-
      § 4 RSAV: the position of each account or prefix, by the user's rows and the seed's. One row per row of either.
