models:
  - name: diagnosekorrektur
    description: >-
      § 21 Abs. 2 RSAV: the Korrekturbetrag for unlawfully reported diagnoses. One row per Jahresausgleich and merged
      Kasse with contested diagnoses.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_diagnosekorrektur, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: erhoehung_gezahlt
        data_type: decimal(18, 2)
        description: The rise in Zuweisungen at zuschlag_gezahlt, for comparison.
        config: {meta: {unit: EUR}}
      - name: erhoehung
        data_type: decimal(18, 2)
        description: The rise in Zuweisungen at zuschlag_ohne_ausschluss.
        config: {meta: {unit: EUR}}
      - name: zuschlag
        data_type: decimal(18, 2)
        description: The Strafzuschlag.
        config: {meta: {unit: EUR}}
      - name: korrekturbetrag
        data_type: decimal(18, 2)
        description: What the Kasse owes; never below 0.
        config: {meta: {unit: EUR}}
