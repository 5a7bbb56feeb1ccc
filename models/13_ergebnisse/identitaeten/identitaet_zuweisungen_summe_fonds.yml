models:
  - name: identitaet_zuweisungen_summe_fonds
    description: >-
      § 18 Abs. 2 RSAV: before the cut of T.2, all Zuweisungen add up to the fund's volume. One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: zuweisungen_summe_fonds}
