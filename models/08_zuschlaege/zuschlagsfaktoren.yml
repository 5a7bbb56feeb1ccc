models:
  - name: zuschlagsfaktoren
    description: >-
      VB D.5.a-c, D.6.a-b, R.5.a-d.i, R.6.a-b, FL 2.5.1-2.5.4, 2.5.7: the factors that turn weights into Zuschläge. One
      row per Lauf and calculation.
