models:
  - name: varianten_deckung
    description: >-
      VB R.1.b: each variant's prediction over the spending that it explains, by every Merkmal. One row per Lauf,
      variant, sample, Merkmal and Ausprägung.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_varianten_deckung
          arguments: {columns: [lauf, variante, stichprobe, merkmal, auspraegung]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: variante
        data_type: varchar
        description: '{{ doc("variante") }}'
        config: {meta: {unit: key}}
      - name: stichprobe
        data_type: varchar
        description: '{{ doc("stichprobe") }}'
        config: {meta: {unit: key}}
      - name: merkmal
        data_type: varchar
        description: A built-in or own Merkmal.
        config: {meta: {unit: key}}
      - name: auspraegung
        data_type: varchar
        description: Its value; (ohne) stands for those who have none.
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: Their insured days.
        config: {meta: {unit: days}}
      - name: deckungsquote
        data_type: decimal(28, 12)
        description: >-
          `deckung` over `ausgaben`; empty if they spent nothing.
        config: {meta: {unit: ratio}}
      - name: versicherte
        data_type: bigint
        description: Their number.
        config: {meta: {unit: persons}}
      - name: ausgaben
        data_type: decimal(18, 2)
        description: Their spending, net of refunds and of the variant's Risikopool.
        config: {meta: {unit: EUR}}
      - name: deckung
        data_type: decimal(18, 2)
        description: Their predicted spending.
        config: {meta: {unit: EUR}}
