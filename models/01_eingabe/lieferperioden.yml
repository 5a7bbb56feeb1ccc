models:
  - name: lieferperioden
    description: >-
      § 7 Abs. 4, § 9 RSAV: what the person-level tables hold, by the quarter or month of a diagnosis or prescription.
      One row per table, Berichtsjahr, Meldung, period, Kasse and quarter or month.

unit_tests:
  - name: suspended_claims_are_rows_but_no_days
    description: >-
      § 2 Abs. 5, § 7 Abs. 4 RSAV: three master records were delivered. One is suspended, so the days are 365 + 100,
      and one of the other two has the last day.
    model: lieferperioden
    given:
      - input: source('morbirsa_eingabe', 'sa100')
        format: sql
        rows: |
          with t (versichertentage, letzter_tag, ruhend) as (values
            (365, true,  false),
            (100, false, false),
            (365, true,  true)
          )
          select 2021 as berichtsjahr, 'EM' as meldung, 'A' as betriebsnummer, * from t
      - input: source('morbirsa_eingabe', 'sa110')
        format: sql
        rows: &keine |
          select 0 as berichtsjahr, '' as meldung, '' as betriebsnummer, '' as zeitraum, 0 as versichertentage,
            false as letzter_tag, false as ruhend, current_date as verordnungsdatum, 0 as entlassungsmonat, 0 as quartal
          limit 0
      - {input: "source('morbirsa_eingabe', 'sa111')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'sa400')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'sa500')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'sa600')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'sa700')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'sa703')", format: sql, rows: *keine}
    expect:
      rows: [{tabelle: sa100, zeilen: 3, tage: 465, letzte_tage: 1}]
