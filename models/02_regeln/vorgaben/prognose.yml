models:
  - name: prognose
    description: >-
      VB A.2, B.1, § 12 RSAV: the forecast behind the monthly procedure, and the Grundpauschale that follows from it.
      One row.

unit_tests:
  - name: the_grundpauschale_is_the_forecast_less_the_dmp_per_versichertenjahr
    description: >-
      VB A.1, A.2.b: 37,000 € less 1,000 DMP days at 0.273972602740 €, over 700 Versichertenjahre, and that over 12 months
      and 365 days, each to 12 decimals.
    model: prognose
    given:
      - input: source('morbirsa_eingabe', 'prognose')
        format: sql
        rows: |
          select unnest(['leistungsausgaben', 'dmp_tage', 'versichertenjahre']) as name, unnest([37000, 1000, 700]) as wert
      - input: source('morbirsa_eingabe', 'parameter')
        format: sql
        rows: select 'dmp_pauschale_leistung' as name, 100 as wert
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr
    expect:
      format: csv
      rows: |
        grundpauschale_je_jahr,grundpauschale_je_monat,grundpauschale_je_tag
        52.465753424657,4.372146118721,0.143741790205
