models:
  - name: identitaet_bescheid_zielvolumen
    description: >-
      VB F.1, H.1: with its rates, a Grundlagenbescheid's own insured draw its target volumes. One row per breach, so
      none.
    data_tests:
      - ohne_zeilen: {name: bescheid_zielvolumen}
