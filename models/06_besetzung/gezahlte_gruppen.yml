models:
  - name: gezahlte_gruppen
    description: >-
      FL 1.1, VB T.1: the groups that this run pays. One row per group.
