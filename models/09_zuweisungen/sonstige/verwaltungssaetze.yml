models:
  - name: verwaltungssaetze
    description: >-
      VB P.2, § 13 Abs. 1 and 2, § 18 Abs. 1 RSAV: the rates for Verwaltung. One row per Lauf that computes its
      Zuschläge.

unit_tests:
  - name: the_knappschaft_takes_its_average_before_the_others_share_the_rest
    description: >-
      § 13 Abs. 2 RSAV, VB P.2: 1,000 EUR over 1,000 days are 1 EUR a day, so the Knappschaft's 200 days take 200. Half
      of the other 800 goes by the other 800 days, at 0.50, and half by the other 20,000 - 4,000 EUR of spending, at
      0.025.
    model: verwaltungssaetze
    given:
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, betrag) as (values
            ('JA', 'A', 16000),
            ('JA', 'K', 4000)
          ) from t
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, knappschaft) as (values
            ('JA', 'A', false),
            ('JA', 'K', true)
          ) from t
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, tage) as (values
            ('JA', 'A', 800),
            ('JA', 'K', 200)
          ) from t
      - input: ref('morbirsa', 'kenngroessen_gkv')
        format: sql
        rows: select 'JA' as lauf, 1000 as verwaltung_ohne_dmp, 1000 as tage, 20000 as leistungsausgaben_ohne_dmp
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as verwaltung_anteil_tage
    expect:
      format: csv
      rows: |
        verwaltung_je_tag_knappschaft,verwaltung_je_tag,verwaltung_je_euro
        1,0.5,0.025

  - name: the_rates_for_verwaltung_have_12_decimals
    description: >-
      VB P.2, Vorbemerkungen: the Knappschaft's 100 days are paid 1,000 / 700 each. Half of the other 857.1428571429 EUR
      goes by 600 days, and half by 21,000 EUR. In a Lauf without a Knappschaft, 500 EUR go by 700 days and 500 by
      25,000 EUR.
    model: verwaltungssaetze
    given:
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: select 'JA' as lauf, 'K' as betriebsnummer, 4000 as betrag
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select 'JA' as lauf, 'K' as betriebsnummer, true as knappschaft
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'JA' as lauf, 'K' as betriebsnummer, 100 as tage
      - input: ref('morbirsa', 'kenngroessen_gkv')
        format: sql
        rows: |
          select unnest(['JA', 'KJA']) as lauf, 1000 as verwaltung_ohne_dmp, 700 as tage,
            25000 as leistungsausgaben_ohne_dmp
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as verwaltung_anteil_tage
    expect:
      format: csv
      rows: |
        verwaltung_je_tag_knappschaft,verwaltung_je_tag,verwaltung_je_euro
        1.428571428571,0.714285714286,0.020408163265
        ,0.714285714286,0.02
