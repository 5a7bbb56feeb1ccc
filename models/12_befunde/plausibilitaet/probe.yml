models:
  - name: probe
    description: >-
      § 7 Abs. 1 RSAV: technique. The pseudonyms of the sample: everyone up to 200,000 persons, beyond that about 50,000,
      and at least one in 200. One row per pseudonym.
