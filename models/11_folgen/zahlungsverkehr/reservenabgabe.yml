models:
  - name: reservenabgabe
    description: >-
      § 272, § 272b SGB V: the part of each Kasse's reserves that goes to the Gesundheitsfonds in 2021 or 2023. One row
      per Kasse as merged on the day that Abs. 3 names.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_reservenabgabe, arguments: {columns: [betriebsnummer]}}
    columns:
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: finanzreserven
        data_type: decimal(18, 2)
        description: Its reserves.
        config: {meta: {unit: EUR}}
      - name: monatsausgabe
        data_type: decimal(18, 2)
        description: Its mean monthly spending.
        config: {meta: {unit: EUR}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The levy.
        config: {meta: {unit: EUR}}
      - name: erster_monat
        data_type: tinyint
        description: The month in which the first part is set off.
        config: {meta: {unit: month}}
      - name: monate
        data_type: tinyint
        description: The number of equal parts.
        config: {meta: {unit: months}}

unit_tests:
  - name: the_levy_of_2023_takes_two_bands_of_the_reserves
    description: >-
      § 272b Abs. 1, 3 SGB V, in millions: A has 54 - 4 = 50 and spends 100 a month, so 60 % of 20 and 40 % of 10 are
      16. B has 25, so 40 % of 5. C and D have merged, and together stay at a fifth, though C alone would pay. E, which
      joins A only later, pays 60 % of 19,999,999.986 € and 40 % of 10,000,000.008 €; only their sum is rounded. F is
      below a fifth, and its figures are shown in cents.
    model: reservenabgabe
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            4000000 as abgabe_freibetrag, 0.2 as abgabe_schwelle_unten, 0.4 as abgabe_quote_unten,
            0.3 as abgabe_schwelle_oben, 0.6 as abgabe_quote_oben, 0 as abgabe_sockel, 20220630 as abgabe_fusionsstand
      - input: source('morbirsa_eingabe', 'finanzreserven')
        format: sql
        rows: |
          with t (betriebsnummer, finanzreserven, monatsausgabe) as (values
            ('A', 54e6, 100e6), ('B', 29e6, 100e6), ('C', 40e6, 100e6), ('D', 4e6, 100e6),
            ('E', 54000000.01, 100000000.08), ('F', 5000000.005, 100000000.004)
          ) select *, 3 as bescheid_monat from t
      - &fusionsstaende
        input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: |
          select
            date '2022-06-30' as fusionsstand, unnest(['A', 'B', 'C', 'D']) as gemeldet,
            unnest(['A', 'B', 'C', 'C']) as betriebsnummer
          union all values (date '2022-06-30', 'E', 'E'), (date '2022-06-30', 'F', 'F'), (date '2022-07-01', 'E', 'A')
      - input: ref('morbirsa', 'freigabe_eingabe')
        format: sql
        rows: select true as freigegeben
    expect:
      format: csv
      rows: |
        betriebsnummer,finanzreserven,monatsausgabe,betrag,erster_monat,monate
        A,54000000,100000000,16000000,4,9
        B,29000000,100000000,2000000,4,9
        C,44000000,200000000,0,4,9
        E,54000000.01,100000000.08,15999999.99,4,9
        F,5000000.01,100000000,0,4,9

  - name: the_levy_of_2021_spares_a_small_kasse
    description: >-
      § 272 Abs. 1 SGB V, in millions: A has 50 and spends 100 a month, so it pays 66.1 % of 50 - 40. B has 6 and
      spends 10, so it pays 66.1 % of 6 - (2 + 3), which is less than of 6 - 4.
    model: reservenabgabe
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            0 as abgabe_freibetrag, 0.2 as abgabe_schwelle_unten, 0 as abgabe_quote_unten, 0.4 as abgabe_schwelle_oben,
            0.661 as abgabe_quote_oben, 3000000 as abgabe_sockel, 20220630 as abgabe_fusionsstand
      - input: source('morbirsa_eingabe', 'finanzreserven')
        format: sql
        rows: |
          with t (betriebsnummer, finanzreserven, monatsausgabe) as (values
            ('A', 50e6, 100e6), ('B', 6e6, 10e6)
          ) select *, 3 as bescheid_monat from t
      - *fusionsstaende
      - input: ref('morbirsa', 'freigabe_eingabe')
        format: sql
        rows: select true as freigegeben
    expect:
      format: csv
      rows: |
        betriebsnummer,betrag,erster_monat,monate
        A,6610000,4,9
        B,661000,4,9
