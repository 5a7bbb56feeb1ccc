models:
  - name: variantenschritte
    description: >-
      § 8 Abs. 4 RSAV: the changes that each variant makes to the model in force, taken apart. One row per variant and
      change.
