models:
  - name: monatszuweisungen
    description: >-
      VB L.2-L.6: the monthly Zuweisungen as first paid. One row per month, Kasse and position; `lauf` is the Bescheid
      used.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_monatszuweisungen, arguments: {columns: [lauf, monat, betriebsnummer, position]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: monat
        data_type: smallint
        description: The month of the Ausgleichsjahr, 1 to 12.
        config: {meta: {unit: month}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: position
        data_type: varchar
        description: One of leistungsausgaben, verwaltung, satzung_ermessen, dmp and mitglieder.
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The amount as first paid, after the Anpassungsfaktor, in whole cents.
        config: {meta: {unit: EUR}}
