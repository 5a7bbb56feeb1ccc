models:
  - name: messwerte_meldungen
    description: >-
      § 7 Abs. 1 RSAV: what each Kasse's diagnoses and prescriptions look like. One row per Lauf, table, Kasse and
      check.
