models:
  - name: gebuehren_je_antrag
    description: >-
      § 26 Abs. 1 Satz 2-4 RSAV: the fee and the Auslagen of each application for the Zulassung of a DMP. One row per
      Jahresausgleich and application.

unit_tests:
  - name: the_fee_is_hours_times_the_rates_for_staff_and_material
    description: >-
      § 26 Abs. 1 RSAV: 10 hours at 50 + 15 € and 2 hours at 70 + 15 € are 650 + 170 = 820 €. The Auslagen stand beside
      the fee.
    model: gebuehren_je_antrag
    given:
      - input: source('morbirsa_eingabe', 'zulassungsantraege')
        format: sql
        rows: |
          with t (antrag, betriebsnummer, stunden, personalkostensatz, sachkostenpauschale, auslagen) as (values
            ('Z1', 'A', 10, 50, 15, 20),
            ('Z1', 'A', 2, 70, 15, 5)
          ) from t
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 'A' as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, true as ist_ja
    expect:
      format: csv
      rows: |
        antrag,gebuehr,auslagen
        Z1,820,25
