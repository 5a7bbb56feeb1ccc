models:
  - name: einkommensausgleich
    description: >-
      § 22 RSAV: the Einkommensausgleich as first paid (Abs. 2), recalculated (Abs. 3) and final (Abs. 4). One row per
      Lauf, month and Kasse as it stood on the first of that month, whose Zusatzbeitragssatz applies.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_einkommensausgleich, arguments: {columns: [lauf, art, monat, kasse_im_monat]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: art
        data_type: varchar
        description: abschlag, neuberechnung or jahresausgleich.
        config: {meta: {unit: key}}
      - name: monat
        data_type: tinyint
        description: The month, 1 to 12.
        config: {meta: {unit: month}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse that is paid.
        config: {meta: {unit: key}}
      - name: kasse_im_monat
        data_type: varchar
        description: The Kasse as merged on the first of the month.
        config: {meta: {unit: key}}
      - name: mitglieder
        data_type: bigint
        description: Its members.
        config: {meta: {unit: persons}}
      - name: prozent
        data_type: decimal(18, 6)
        description: Its Zusatzbeitragssatz.
        config: {meta: {unit: per cent}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The amount fixed for the month.
        config: {meta: {unit: EUR}}
      - name: saldo
        data_type: decimal(18, 2)
        description: betrag less the amount fixed before; empty for an abschlag or without the earlier Läufe.
        config: {meta: {unit: EUR}}
