models:
  - name: zugangssaetze
    description: >-
      FL 1.1: the estimate for joiners per insured day. One row per Lauf, Kasse, AGG and gap.
