models:
  - name: kenngroessen_gkv
    description: >-
      VB A.2, P.0, P.1, P.3, P.5-P.7, FL 2.1.3, 2.1.4, 2.5.5: the key figures that follow from the totals of all Kassen.
      One row per Lauf that computes its Zuschläge.
