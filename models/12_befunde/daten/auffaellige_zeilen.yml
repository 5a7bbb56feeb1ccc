models:
  - name: auffaellige_zeilen
    description: >-
      § 7 Abs. 6 RSAV, FL 1.1: the person-level rows behind the counts in datenqualitaet, to look up by pseudonym or
      grund. One row per Lauf, input row or person, and finding.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: tabelle
        data_type: varchar
        description: The input table.
        config: {meta: {unit: text}}
      - name: berichtsjahr
        data_type: smallint
        description: The Berichtsjahr of the delivery.
        config: {meta: {unit: year}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse that reported the row; empty for a finding about a person.
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: wert
        data_type: varchar
        description: What identifies the row; a code and quarter, a PZN and date, or an amount.
        config: {meta: {unit: text}}
      - name: grund
        data_type: varchar
        description: What was found.
        config: {meta: {unit: text}}
