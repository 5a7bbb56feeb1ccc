models:
  - name: rsav_kenngroessen
    description: >-
      § 14 Abs. 1, § 26 Abs. 2 RSAV: the next year's threshold of the Risikopool, and the Vorhaltekosten. One row per
      Jahresausgleich and name.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_rsav_kenngroessen, arguments: {columns: [lauf, name]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: name
        data_type: varchar
        description: risikopool_veraenderungsrate, risikopool_schwellenwert_folgejahr or vorhaltekosten.
        config: {meta: {unit: key}}
      - name: wert
        data_type: decimal(28, 12)
        description: The figure.
        config: {meta: {unit: "EUR, or a ratio for the rate"}}
