models:
  - name: korrekturbetraege
    description: >-
      VB M.3, N.4.c, O.3.b, IX, § 16 Abs. 4, § 18 Abs. 4 RSAV: what a later Lauf pays (+) or claims back (-): its
      amounts less those they replace. One row per Lauf, Kasse at its Fusionsstand and position.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_korrekturbetraege, arguments: {columns: [lauf, betriebsnummer, position]}}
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
        description: As in monatszuweisungen, and verwaltung_kuerzung.
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: What the Lauf pays (+) or claims back (-), in whole cents.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: a_korrekturbetrag_is_the_sum_of_its_items_to_the_cent
    description: "VB M.3: 330.07 € are now due, and 100.01 € were received."
    model: korrekturbetraege
    given:
      - {input: "ref('morbirsa', 'saldoposten')", format: sql,
         rows: "select 'GB2' as lauf, 'A' as betriebsnummer, 'dmp' as position, unnest([330.07, -100.01]) as betrag"}
    expect:
      rows: [{betrag: 230.06}]
