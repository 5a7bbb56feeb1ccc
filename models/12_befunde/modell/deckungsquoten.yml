models:
  - name: deckungsquoten
    description: >-
      VB R.1.b, T.1: expected over actual spending. One row per Lauf with a regression, Merkmal and value.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_deckungsquoten, arguments: {columns: [lauf, merkmal, auspraegung]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: text}}
      - name: merkmal
        data_type: varchar
        description: agg, anzahl_hmg, land or kasse.
        config: {meta: {unit: text}}
      - name: auspraegung
        data_type: varchar
        description: >-
          The AGG; the number of HMG after the hierarchy, excluded ones among them (up to 10+); the Land's two digits or
          unbekannt; or the Betriebsnummer.
        config: {meta: {unit: text}}
      - name: versicherte
        data_type: bigint
        description: Persons in the regression; null for a Kasse.
        config: {meta: {unit: persons}}
      - name: versichertentage
        data_type: bigint
        description: Insured days.
        config: {meta: {unit: days}}
      - name: ausgaben
        data_type: decimal(18, 2)
        description: >-
          The spending that the regression explains; for a Kasse, its Leistungsausgaben in KJ1 less the DMP-Pauschale
          for Leistungen.
        config: {meta: {unit: EUR}}
      - name: deckung
        data_type: decimal(18, 2)
        description: >-
          The regression's prediction; for a Kasse, its Zuweisungen for spending with Krankengeld and Risikopool.
        config: {meta: {unit: EUR}}
      - name: deckungsquote
        data_type: decimal(18, 6)
        description: deckung over ausgaben; null without spending.
        config: {meta: {unit: ratio}}
