models:
  - name: merkmale_eingebaut
    description: >-
      FL 1.4, 1.5, 1.7, VB S.1: the Merkmale that follow from the reports themselves. One row per Lauf and insured
      person.
