models:
  - name: mitgliedschaften
    description: >-
      VB S.1, S.2: where each person was insured in the Lauf's year and the year before. One row per Lauf, person and
      Kasse.
