models:
  - name: lieferumfang
    description: >-
      § 7 Abs. 4, § 9 RSAV: what the person-level tables hold. One row per table, Berichtsjahr, Meldung, period and
      Kasse.
