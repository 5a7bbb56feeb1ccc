models:
  - name: messwerte_stammdaten
    description: >-
      § 7 Abs. 1 and 6 RSAV: what each Kasse's master data look like, and how they fit those of the prior year. One row
      per Lauf, delivery, Kasse and check.
