models:
  - name: vorgeschichten
    description: >-
      FL 1.1: how much of each insured's prior year the input holds. One row per Lauf, person and Kasse.
