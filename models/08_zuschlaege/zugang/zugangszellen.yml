models:
  - name: zugangszellen
    description: >-
      FL 1.1, VB S.1: the days by age, sex and gap in the prior year. One row per slice, Lauf, Kasse, AGG, gap and
      group.
