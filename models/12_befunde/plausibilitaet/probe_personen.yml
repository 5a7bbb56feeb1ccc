models:
  - name: probe_personen
    description: >-
      § 7 Abs. 1 RSAV: how many rows and codes each table of diagnoses or prescriptions has of each insured of the
      sample, and how many DxG they have in hospital or in two quarters. One row per delivery and person.
