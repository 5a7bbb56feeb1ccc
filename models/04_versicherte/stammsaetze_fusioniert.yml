models:
  - name: stammsaetze_fusioniert
    description: >-
      VB S.2, FL 1.7: the master records at the merged Kasse. One row per delivery and input row, ordered for slicing.
