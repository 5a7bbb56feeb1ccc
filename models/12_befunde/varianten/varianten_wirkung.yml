models:
  - name: varianten_wirkung
    description: >-
      VB T.1, T.2, T.6, § 14 RSAV: what each Kasse would win or lose against the model in force. One row per Lauf,
      variant and Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_varianten_wirkung
          arguments: {columns: [lauf, variante, betriebsnummer]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: variante
        data_type: varchar
        description: '{{ doc("variante") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The change in its Zuweisungen against `geltend`. Over all Kassen it nets to 0, up to rounding.
        config: {meta: {unit: EUR}}
      - name: je_versichertenjahr
        data_type: decimal(18, 2)
        description: That change over its insured years; empty without insured days.
        config: {meta: {unit: EUR per insured year}}
