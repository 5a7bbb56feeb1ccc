models:
  - name: vorjahr
    description: >-
      FL 1.1, 1.3.2, 1.6, 1.8, VB S.1.a: what the prior year decides. One row per prior year and person.
