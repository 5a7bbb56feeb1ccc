models:
  - name: zulassungsgebuehren
    description: >-
      § 26 Abs. 1 RSAV: the fee for deciding on a DMP, or for the work until its withdrawal. One row per Jahresausgleich
      and application.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_zulassungsgebuehren, arguments: {columns: [lauf, antrag]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: antrag
        data_type: varchar
        description: The application.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: gebuehr
        data_type: decimal(18, 2)
        description: Hours times the hourly rates for staff and material.
        config: {meta: {unit: EUR}}
      - name: auslagen
        data_type: decimal(18, 2)
        description: Expenses.
        config: {meta: {unit: EUR}}
      - name: betrag
        data_type: decimal(18, 2)
        description: gebuehr plus auslagen.
        config: {meta: {unit: EUR}}
