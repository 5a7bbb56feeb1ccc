models:
  - name: risikomerkmale
    description: >-
      VB R.1.a, R.4.a: the law's Risikomerkmale that a person has beside the AGG and the RGG. One row per Lauf, person
      and group.
