models:
  - name: auspraegungen
    description: >-
      § 8 Abs. 4 RSAV: the Ausprägungen that some insured person has, numbered. One row per Merkmal and Ausprägung.
