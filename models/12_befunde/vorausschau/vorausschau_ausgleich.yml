models:
  - name: vorausschau_ausgleich
    description: >-
      § 16, § 18 Abs. 3 RSAV: the settlement that a forecast leads one to expect, given the instalments. One row per
      Kasse with instalments and scenario.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_vorausschau_ausgleich
          arguments: {columns: [betriebsnummer, szenario]}
    columns:
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: szenario
        data_type: varchar
        description: As in `vorausschau`.
        config: {meta: {unit: key}}
      - name: zuweisungen
        data_type: decimal(18, 2)
        description: The scenario's sum.
        config: {meta: {unit: EUR}}
      - name: erhalten
        data_type: decimal(18, 2)
        description: The instalments in the table `abschlaege`.
        config: {meta: {unit: EUR}}
      - name: ausstehend
        data_type: decimal(18, 2)
        description: Those of the other months, each like the last given.
        config: {meta: {unit: EUR}}
      - name: ausgleich
        data_type: decimal(18, 2)
        description: >-
          What the Kasse will still get (+) or pay back (-). Empty if the forecast leaves out a position that the
          instalments pay.
        config: {meta: {unit: EUR}}
