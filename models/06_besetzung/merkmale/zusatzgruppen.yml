models:
  - name: zusatzgruppen
    description: >-
      § 8 Abs. 4 RSAV: the occupied groups of the variants' terms. One row per group.
