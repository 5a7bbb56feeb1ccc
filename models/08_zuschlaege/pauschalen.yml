models:
  - name: pauschalen
    description: >-
      VB A.1-A.3, B.4, P.0, P.4, P.5, § 271 Abs. 4, 8 SGB V: the Pauschalen fixed in advance, and the fund's volume.
      One row per Lauf.

unit_tests:
  - name: the_dmp_pauschalen_are_shared_over_the_days_and_months_of_the_year
    description: >-
      VB A.2, P.5: 100 € and 21 € a year, over 365 days and together over 12 months, to 12 decimals. The fund pays out
      5,000 + 30 €.
    model: pauschalen
    given:
      - input: ref('morbirsa', 'gegebene_werte')
        format: sql
        rows: |
          with t (name, wert) as (values
            ('dmp_pauschale_leistung', 100), ('dmp_pauschale_verwaltung', 21), ('einnahmen_gesundheitsfonds', 5000),
            ('ausschuettungen', 30)
          ) select 'JA' as lauf, * from t
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr, null::int as verwaltung_bereinigung, null::int as volumen_erhoehung
    expect:
      rows:
        - {dmp_leistung_je_tag: '0.273972602740', dmp_verwaltung_je_tag: '0.057534246575', verwaltung_bereinigung: 0,
           dmp_pauschale_je_tag: '0.331506849315', dmp_pauschale_je_monat: '10.083333333333', zuweisungsvolumen: 5030}

  - name: the_liquiditaetsreserve_lowers_or_raises_the_volume
    description: >-
      § 271 Abs. 4, 8 SGB V, VB A.3, P.5: 25 € for the reserve lower the adjusted income of 5,000 €, not the 6,000 €
      before A.3's deductions. The Jahresausgleich adds 30 € of Ausschüttungen and 660 € from the reserve.
    model: pauschalen
    given:
      - {input: "ref('morbirsa', 'gegebene_werte')", format: sql,
         rows: "select 'JA' as lauf, * from (values ('einnahmen_gesundheitsfonds', 5000), ('ausschuettungen', 30),
           ('einnahmen_voraussichtlich', 6000), ('grundpauschale_je_tag', 9)) as t (name, wert)"}
      - {input: "ref('morbirsa', 'regel')", format: sql,
         rows: "select 2024 as jahr, 25 as verwaltung_bereinigung, 660 as volumen_erhoehung"}
    expect:
      rows: [{grundpauschale_je_tag: 9, verwaltung_bereinigung: 25, einnahmen_bereinigt: 4975, zuweisungsvolumen: 5665}]
