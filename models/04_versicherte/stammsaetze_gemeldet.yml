models:
  - name: stammsaetze_gemeldet
    description: >-
      § 2 Abs. 5, § 7 Abs. 1, § 9, § 21 RSAV: the rows of master data that the run reads, without those of suspended
      claims. One row per delivery (bestaende) and input row.
