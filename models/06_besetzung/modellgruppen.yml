models:
  - name: modellgruppen
    description: >-
      FL 1.1, § 8 Abs. 4 RSAV: the law's groups and those of all variants. One row per group.
