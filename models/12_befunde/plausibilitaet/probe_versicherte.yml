models:
  - name: probe_versicherte
    description: >-
      § 7 Abs. 1 RSAV: the persons of the sample, each at the Kasse with most of their days. One row per delivery of
      master data and person.
