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
        rows: select 2021 as jahr, 0 as verwaltung_bereinigung, 0 as volumen_erhoehung
    expect:
      format: csv
      rows: |
        dmp_leistung_je_tag,dmp_verwaltung_je_tag,dmp_pauschale_je_tag,dmp_pauschale_je_monat,zuweisungsvolumen
        0.273972602740,0.057534246575,0.331506849315,10.083333333333,5030
