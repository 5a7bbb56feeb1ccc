models:
  - name: risikopool
    description: >-
      § 14 Abs. 3 RSAV: the Risikopool amounts, computed or given, and their part for Auslandsversicherte (VB R.5.d.i).
      One row per Lauf and merged Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_risikopool, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(28, 8)
        description: The pool's share of the spending above the threshold, not rounded to cents.
        config: {meta: {unit: EUR}}
      - name: betrag_ausland
        data_type: decimal(28, 8)
        description: The part of betrag for Auslandsversicherte.
        config: {meta: {unit: EUR}}
      - name: versicherte
        data_type: bigint
        description: The Kasse's persons above the threshold; empty where the amounts are given.
        config: {meta: {unit: persons}}
