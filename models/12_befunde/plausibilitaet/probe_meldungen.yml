models:
  - name: probe_meldungen
    description: >-
      § 7 Abs. 1 RSAV: the diagnoses and prescriptions of the sample, by person and code, with what the catalogues say
      of the code. One row per delivery, Kasse, person, code and qualifier.
