models:
  - name: terme
    description: >-
      § 8 Abs. 4 RSAV: the Merkmale and interactions of which some variant needs groups. One row per term.
