models:
  - name: ausschoepfung
    description: >-
      VB C.2, Q.2: the Ausschöpfungsquoten behind a Kassenausschluss, as person-level spending net of refunds over KJ1.
      One row per Lauf and merged Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_ausschoepfung, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: laokg_gemeldet
        data_type: decimal(38, 4)
        description: Person-level spending without Krankengeld, net of refunds.
        config: {meta: {unit: EUR}}
      - name: laokg_kj1
        data_type: decimal(38, 4)
        description: Spending without Krankengeld in the Jahresrechnung (KJ1).
        config: {meta: {unit: EUR}}
      - name: quote_laokg
        data_type: decimal(28, 12)
        description: laokg_gemeldet over laokg_kj1; empty where that is 0.
        config: {meta: {unit: ratio}}
      - name: ausschluss_laokg
        data_type: boolean
        description: Whether the input excludes the Kasse from the regression (VB Q.2).
        config: {meta: {unit: flag}}
      - name: krankengeld_gemeldet
        data_type: decimal(38, 4)
        description: Person-level Krankengeld, net of refunds.
        config: {meta: {unit: EUR}}
      - name: krankengeld_kj1
        data_type: decimal(38, 4)
        description: Net Krankengeld in the Jahresrechnung (KJ1).
        config: {meta: {unit: EUR}}
      - name: quote_krankengeld
        data_type: decimal(28, 12)
        description: krankengeld_gemeldet over krankengeld_kj1; empty where that is 0.
        config: {meta: {unit: ratio}}
      - name: ausschluss_kg
        data_type: boolean
        description: Whether the input excludes the Kasse from the Krankengeld weights (VB Q.2).
        config: {meta: {unit: flag}}

unit_tests:
  - name: the_quotas_hold_spending_and_krankengeld_apart
    description: >-
      VB Q.2.a, Q.2.b: of 1,000 € in the KJ1, 100 € are Krankengeld. The persons have 600 of the other 900 €, and 90 -
      10 € of the Krankengeld. B's KJ1 is 0, so it has no quotas. The MA reads 2019, with 600 of 700 € and 310 - 10 of
      700 €.
    model: ausschoepfung
    given:
      - {input: "ref('morbirsa', 'laeufe_ausgaben')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, unnest([2021, 2019]) as berichtsjahr"}
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select unnest(['JA', 'JA', 'MA']) as lauf, unnest(['A', 'B', 'A']) as gemeldet, gemeldet as betriebsnummer
      - input: ref('morbirsa', 'jahresrechnung')
        format: sql
        rows: |
          from (values ('A', 2021, 1000, 70, 30), ('B', 2021, 0, 0, 0), ('A', 2019, 1400, 600, 100))
            as t (betriebsnummer, berichtsjahr, leistungsausgaben, krankengeld_44, krankengeld_45)
      - input: ref('morbirsa', 'erstattungsfaktoren')
        format: sql
        rows: |
          from (values ('JA', 'A', 1, 600, 90, 10), ('JA', 'B', 2, 5, 5, 0), ('MA', 'A', 1, 600, 310, 10))
            as t (lauf, betriebsnummer, kasse_id, laokg_netto, krankengeld, ekg)
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: |
          select unnest(['JA', 'JA', 'MA']) as lauf, unnest([1, 2, 1]) as kasse_id, false as ausschluss_laokg,
            true as ausschluss_kg
    expect:
      format: csv
      rows: |
        laokg_kj1,quote_laokg,krankengeld_kj1,quote_krankengeld
        900,0.666666666667,100,0.8
        0,,0,
        700,0.857142857143,700,0.428571428571
