models:
  - name: messwerte_personen
    description: >-
      § 7 Abs. 1 RSAV: the means and shares of each Kasse's diagnoses, prescriptions and spending, and whether what
      belongs to one person fits together. One row per Lauf, delivery, Kasse and check.
