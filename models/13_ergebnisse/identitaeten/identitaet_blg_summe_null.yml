models:
  - name: identitaet_blg_summe_null
    description: >-
      VB T.6: the BLG adjustments only move money between Kassen. One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: blg_summe_null}
