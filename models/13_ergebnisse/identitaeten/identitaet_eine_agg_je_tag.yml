models:
  - name: identitaet_eine_agg_je_tag
    description: >-
      FL 1.5, 1.8: every insured day of the master data lies in exactly one AGG or AusAGG, at its own Kasse. One row per
      breach, so none.
    data_tests:
      - ohne_zeilen: {name: eine_agg_je_tag}
