models:
  - name: zuschlagsbasis
    description: >-
      VB D.4, D.5, D.6, R.5, R.6: the figures that scale the weights, under common names. One row per Lauf that computes
      Zuschläge.
