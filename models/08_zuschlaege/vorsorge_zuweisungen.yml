models:
  - name: vorsorge_zuweisungen
    description: >-
      § 15 Abs. 1-3 RSAV, VB P.5: the Pauschalen for Vorsorge. One row per Lauf, merged Kasse and occupied Stufe.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_vorsorge_zuweisungen, arguments: {columns: [lauf, betriebsnummer, stufe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: stufe
        data_type: tinyint
        description: The Stufe, 1 to 3.
        config: {meta: {unit: key}}
      - name: pauschale
        data_type: decimal(18, 4)
        description: The Pauschale of the Stufe.
        config: {meta: {unit: EUR per insured}}
      - name: versicherte
        data_type: bigint
        description: Those whose highest Stufe it is.
        config: {meta: {unit: persons}}
      - name: betrag
        data_type: decimal(18, 2)
        description: versicherte times pauschale.
        config: {meta: {unit: EUR}}
