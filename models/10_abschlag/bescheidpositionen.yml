models:
  - name: bescheidpositionen
    description: >-
      VB F.2, G.2, H.2, I.2, J.2, X Pos. 1-7: a Grundlagenbescheid's sums after the Angleichung, for a month or for its
      period. One row per Bescheid, Kasse and position.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_bescheidpositionen, arguments: {columns: [lauf, betriebsnummer, position]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: position
        data_type: varchar
        description: The kind of group, krankengeld or grundpauschale.
        config: {meta: {unit: key}}
      - name: vor_angleichung
        data_type: decimal(28, 12)
        description: Days or heads times Zuschläge (or Grundpauschale), for the period or for one month.
        config: {meta: {unit: EUR}}
      - name: angleichungsfaktor
        data_type: decimal(28, 12)
        description: Scales the kind of group to its target volume (VB F.1); empty for the Grundpauschale.
        config: {meta: {unit: ratio}}
      - name: betrag
        data_type: decimal(29, 12)
        description: >-
          The sum after the Angleichung; agg and ausagg include that of their Grundpauschalen. It gives the rates and is
          not paid.
        config: {meta: {unit: EUR}}
