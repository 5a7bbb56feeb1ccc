models:
  - name: besetzung
    description: >-
      VB S.1: days and insured, computed or given. One row per Lauf, merged Kasse and occupied group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_besetzung, arguments: {columns: [lauf, betriebsnummer, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: '{{ doc("versichertentage") }}'
        config: {meta: {unit: days}}
      - name: versicherte
        data_type: bigint
        description: '{{ doc("versicherte") }}'
        config: {meta: {unit: persons}}
