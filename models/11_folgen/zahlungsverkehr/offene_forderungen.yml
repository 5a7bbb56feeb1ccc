models:
  - name: offene_forderungen
    description: >-
      § 6 Abs. 2 RSAV, § 272b Abs. 2, § 273 Abs. 6 SGB V: the claims to be set off, each with the surcharge and the time
      limit of its section. One row per claim.
