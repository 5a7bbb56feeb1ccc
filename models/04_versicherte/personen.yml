models:
  - name: personen
    description: >-
      § 7 Abs. 3 RSAV: the pseudonyms of the master data, numbered in their order. One row per pseudonym.
