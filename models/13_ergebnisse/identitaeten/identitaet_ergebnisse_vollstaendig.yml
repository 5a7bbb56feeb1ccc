models:
  - name: identitaet_ergebnisse_vollstaendig
    description: >-
      VB T: no amount or Zuschlag is missing or listed twice, and every occupied group was paid. One row per breach, so
      none.
    data_tests:
      - ohne_zeilen: {name: ergebnisse_vollstaendig}
