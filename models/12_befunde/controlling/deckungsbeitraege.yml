models:
  - name: deckungsbeitraege
    description: >-
      VB T, Q.4: Zuweisungen against spending, by each Merkmal and by HMG. One row per Jahresausgleich, Kasse, Merkmal
      and Ausprägung.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_deckungsbeitraege
          arguments: {columns: [lauf, betriebsnummer, merkmal, auspraegung]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: merkmal
        data_type: varchar
        description: A built-in or own Merkmal, hmg, or gesamt. The rows of hmg overlap, as a person may have several.
        config: {meta: {unit: key}}
      - name: auspraegung
        data_type: varchar
        description: Its value; (ohne) stands for those who have none. Under gesamt, personen or kasse.
        config: {meta: {unit: key}}
      - name: versicherte
        data_type: bigint
        description: The persons with days at the Kasse; empty for kasse.
        config: {meta: {unit: persons}}
      - name: versichertentage
        data_type: bigint
        description: Their days there.
        config: {meta: {unit: days}}
      - name: zuweisung
        data_type: decimal(18, 2)
        description: The sum of their shares. For kasse, the rest of the Kasse's `zuweisungen`.
        config: {meta: {unit: EUR}}
      - name: ausgaben
        data_type: decimal(18, 2)
        description: >-
          The spending that their shares are meant to cover. For kasse, the rest of its KJ1. Empty if the input has no
          spending per person.
        config: {meta: {unit: EUR}}
      - name: deckungsbeitrag
        data_type: decimal(18, 2)
        description: >-
          `zuweisung` less `ausgaben`.
        config: {meta: {unit: EUR}}
      - name: zugangsschaetzung
        data_type: decimal(18, 2)
        description: Their part of the estimate for joiners.
        config: {meta: {unit: EUR}}
      - name: deckungsbeitrag_geschaetzt
        data_type: decimal(18, 2)
        description: >-
          `deckungsbeitrag` with that estimate.
        config: {meta: {unit: EUR}}
