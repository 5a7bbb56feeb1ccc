models:
  - name: einnahmen
    description: >-
      VB A.3: the bereinigte voraussichtliche Einnahmen of the Gesundheitsfonds, from their five terms. One row if
      `parameter` gives any of them.

unit_tests:
  - name: the_funds_receipts_follow_from_five_terms
    description: >-
      VB A.3: 250 billion €, less 900 million € for the Aufbau of the Liquiditätsreserve, less 2, 30 and 9 million € of
      costs, are 249.059 billion €.
    model: einnahmen
    given:
      - input: source('morbirsa_eingabe', 'parameter')
        format: sql
        rows: |
          with t (name, wert) as (values
            ('einnahmen_voraussichtlich', 250000000000),
            ('liquiditaetsreserve', -900000000),
            ('dmp_vorhaltekosten', 2000000),
            ('kosten_beitragspruefung', 30000000),
            ('ausgaben_verwaltung_fonds', 9000000),
            ('ausschuettungen', 5)
          ) from t
    expect:
      rows: [{betrag: 249059000000}]
