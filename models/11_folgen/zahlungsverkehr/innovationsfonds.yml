models:
  - name: innovationsfonds
    description: >-
      § 23 RSAV: each Kasse's share of the Innovationsfonds, and its Zuweisungen after the deduction. One row per Lauf
      with payments and merged Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_innovationsfonds, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: Its insured days.
        config: {meta: {unit: days}}
      - name: anteil_je_tag
        data_type: decimal(28, 12)
        description: The Kassen's amount over the days of all Kassen.
        config: {meta: {unit: EUR per day}}
      - name: anteil
        data_type: decimal(18, 2)
        description: Its share.
        config: {meta: {unit: EUR}}
      - name: zuweisungen_nach_abzug
        data_type: decimal(18, 2)
        description: The sum of its zuweisungen less its share.
        config: {meta: {unit: EUR}}
