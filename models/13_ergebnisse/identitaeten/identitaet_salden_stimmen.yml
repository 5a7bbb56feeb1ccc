models:
  - name: identitaet_salden_stimmen
    description: >-
      § 16 Abs. 4, § 18 Abs. 4 RSAV: the instalments of a Lauf's months and all Korrekturbeträge for them so far, its
      own included, add up to the cent to what it fixes for each Kasse. One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: salden_stimmen}
