models:
  - name: vorausschau
    description: >-
      VB T.1-T.6: a forecast of the Zuweisungen. One row per Kasse, scenario and position.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_vorausschau
          arguments: {columns: [betriebsnummer, szenario, position]}
    columns:
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: szenario
        data_type: varchar
        description: >-
          mitte is the forecast. The sums of unten and oben bound a range that holds the outcome in about four cases of
          five, at the given prices.
        config: {meta: {unit: key}}
      - name: position
        data_type: varchar
        description: As in `zuweisungen`. One whose input is lacking is left out.
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The amount for the year.
        config: {meta: {unit: EUR}}
