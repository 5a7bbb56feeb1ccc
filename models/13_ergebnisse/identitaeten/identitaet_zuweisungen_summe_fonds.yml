models:
  - name: identitaet_zuweisungen_summe_fonds
    description: >-
      § 18 Abs. 2 RSAV: before the cut of T.2, all Zuweisungen add up to the fund's volume. One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: zuweisungen_summe_fonds}

unit_tests:
  - name: the_zuweisungen_exhaust_the_fund_but_for_half_a_cent_per_position
    description: >-
      § 18 Abs. 2 RSAV: of 1,000 EUR, two positions may miss a cent by rounding, but not two. The cut of § 270 Abs. 3
      SGB V stays in the fund, a member more than the national mean is paid the 5 EUR, and paying nothing is a breach.
    model: identitaet_zuweisungen_summe_fonds
    given:
      - input: ref('morbirsa', 'kenngroessen_gkv')
        format: sql
        rows: |
          select
            unnest(['rounded', 'short', 'cut', 'member', 'unpaid']) as lauf, 1000 as zuweisungsvolumen,
            2 as mitglieder, 5 as anpassung_je_mitglied, 730 as tage, 900 as leistungsausgaben
      - input: ref('morbirsa', 'kassenwerte')
        format: sql
        rows: |
          with t (lauf, mitglieder) as (values
            ('rounded', 2), ('short', 2), ('cut', 2), ('member', 3), ('unpaid', 2)
          ) from t
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: |
          with t (lauf, position, betrag) as (values
            ('rounded', 'grundpauschale', 900), ('rounded', 'verwaltung', 99.99),
            ('short', 'grundpauschale', 900), ('short', 'verwaltung', 99.98),
            ('cut', 'grundpauschale', 900), ('cut', 'verwaltung', 100), ('cut', 'verwaltung_kuerzung', -2),
            ('member', 'grundpauschale', 990), ('member', 'mitglieder', 15)
          ) from t
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: select unnest(['rounded', 'short', 'cut', 'member', 'unpaid']) as lauf, 730 as versichertentage
      - input: ref('morbirsa', 'kenngroessen')
        format: sql
        rows: |
          select
            unnest(['rounded', 'short', 'cut', 'member', 'unpaid']) as lauf, 'korrekturfaktor_laokg' as name, 1 as wert
    expect:
      format: csv
      rows: |
        lauf,soll,summe
        short,1000,999.98
        unpaid,1000,
