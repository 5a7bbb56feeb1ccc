models:
  - name: gruppen
    description: >-
      FL 1.1, 1.5-1.9, 2.6.2.1: the groups of the Ausgleichsjahr, and DMP. One row per group.
