models:
  - name: zuweisungen
    description: >-
      VB T.1-T.6, IX, § 18 Abs. 3 RSAV: the Zuweisungen of the Jahresausgleich and of its correction, each position
      rounded to cents. One row per Lauf, Kasse and position.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_zuweisungen, arguments: {columns: [lauf, betriebsnummer, position]}}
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
        description: >-
          The line of the Bescheid, such as grundpauschale, hmg or risikopool. The lines add up; none is a subtotal.
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The amount for the Ausgleichsjahr, in whole cents.
        config: {meta: {unit: EUR}}
