models:
  - name: vorausschau_bilder
    description: >-
      VB F.0, S.1: the two pictures that a forecast compares: the insured as they are known now, and as they were at the
      same point before the year that it learns from. One row per picture.
