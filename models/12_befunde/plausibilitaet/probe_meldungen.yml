models:
  - name: probe_meldungen
    description: >-
      § 7 Abs. 1 RSAV: technique. The diagnoses and prescriptions of the sample, counted. One row per table, prior year,
      Kasse and person.
