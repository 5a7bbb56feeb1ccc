models:
  - name: personen
    description: >-
      § 7 Abs. 3 RSAV: technique. The pseudonyms of the master data, numbered in their order, since a number is joined
      and sliced much faster. One row per pseudonym.
