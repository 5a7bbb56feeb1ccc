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

unit_tests:
  - name: auslagen_are_added_to_the_fee_to_the_cent
    description: "§ 26 Abs. 1 Satz 5 RSAV: a fee of 820.13 € and Auslagen of 17.04 €."
    model: zulassungsgebuehren
    given:
      - {input: "ref('morbirsa', 'gebuehren_je_antrag')", format: sql,
         rows: "select 'JA' as lauf, 'Z1' as antrag, 'A' as betriebsnummer, 820.13 as gebuehr, 17.04 as auslagen"}
    expect:
      rows: [{betrag: 837.17}]
