models:
  - name: bekanntmachung
    description: >-
      VB B.1-B.3, B.5-B.8, III, § 13, § 17 RSAV: the key figures of the monthly procedure. One row per Bekanntmachung.

unit_tests:
  - name: the_monthly_key_figures_follow_from_the_forecast
    description: >-
      VB B: 36,400 € less 1,000 DMP days at 0.40 € are 36,000 €, or 300 € for each of 10 * 12 months (B.1). Of 2,500 -
      100 € for administration, half goes by months, 1,200 / 120, and half by spending, 1,200 / 36,000 (B.2). 40,000 -
      36,400 - 2,500 - 140 = 960 € are left for 8 * 12 member months (B.5). The Erhöhungsbetrag is 720 / 10 a year
      (B.6.b.i), and the Aufteilungsfaktor (36,000 - 1,800 - 720) / 36,000 (B.7.b).
    model: bekanntmachung
    given:
      - input: ref('morbirsa', 'laeufe_zuschlaege')
        format: sql
        rows: select 'MA' as lauf, 'GB1' as grundlage, 365 as kalendertage
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'GB1' as lauf, 10 as menge
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as verwaltung_anteil_tage
      - input: ref('morbirsa', 'prognose')
        format: sql
        rows: select 3600 as grundpauschale_je_jahr, 300 as grundpauschale_je_monat, 9.863013698630 as grundpauschale_je_tag
      - input: ref('morbirsa', 'bekanntmachung_grundlagen')
        format: sql
        rows: |
          select 'MA' as lauf, 36400 as leistungsausgaben, 2500 as verwaltung, 140 as satzung_ermessen,
            10 as versichertenjahre, 8 as mitglieder, 1000 as dmp_tage, 720 as nicht_morbiditaet, 1800 as krankengeld
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: |
          select 'MA' as lauf, 40000 as einnahmen_bereinigt, 0 as verwaltung_bereinigung, 0.4 as dmp_leistung_je_tag,
            0.1 as dmp_verwaltung_je_tag, 0.5 as dmp_pauschale_je_tag, 15.208333333333 as dmp_pauschale_je_monat
    expect:
      rows:
        - hundert_prozent_wert_je_monat: 300
          verwaltung_je_monat: 10
          verwaltung_je_euro: 0.033333333333
          anpassung_je_mitglied: 10
          aufteilungsfaktor_laokg: 0.93
          erhoehungsbetrag_je_jahr: 72

  - name: the_monthly_key_figures_have_12_decimals
    description: >-
      VB B, Vorbemerkungen: 700 Versichertenjahre of 12 months or 365 days share 37,000 € (B.1), 1,300 € (B.2), 100 €
      (B.3) and 710 € (B.6). 800 € go to 9 members (B.5). Of the 37,000 €, 1,800 are Krankengeld and 710 do not depend
      on morbidity (B.7, B.8). The 1,300 € are half of 2,750 less 100 for the DMP and 50 under § 271 Abs. 8 SGB V. The
      1,000 DMP days take 500 € (L.1). Only the 4 + 6 insured of its own Grundlagenbescheid count (D.4).
    model: bekanntmachung
    given:
      - input: ref('morbirsa', 'laeufe_zuschlaege')
        format: sql
        rows: select unnest(['MA', 'STA3']) as lauf, unnest(['GB1', 'GB4']) as grundlage, 365 as kalendertage
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select unnest(['GB1', 'GB1', 'GB4']) as lauf, unnest([4, 6, 99]) as menge
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as verwaltung_anteil_tage
      - input: ref('morbirsa', 'prognose')
        format: sql
        rows: select 1 as grundpauschale_je_jahr, 1 as grundpauschale_je_monat, 1 as grundpauschale_je_tag
      - input: ref('morbirsa', 'bekanntmachung_grundlagen')
        format: sql
        rows: |
          select 'MA' as lauf, 37400 as leistungsausgaben, 2750 as verwaltung, 100 as satzung_ermessen,
            700 as versichertenjahre, 9 as mitglieder, 1000 as dmp_tage, 710 as nicht_morbiditaet, 1800 as krankengeld
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: |
          select unnest(['MA', 'STA3']) as lauf, 41000 as einnahmen_bereinigt, 50 as verwaltung_bereinigung,
            0.4 as dmp_leistung_je_tag, 0.1 as dmp_verwaltung_je_tag, 0.5 as dmp_pauschale_je_tag,
            15.208333333333 as dmp_pauschale_je_monat
    expect:
      rows:
        - hundert_prozent_wert_je_jahr: '52.857142857143'
          hundert_prozent_wert_je_monat: '4.404761904762'
          hundert_prozent_wert: '0.144814090020'
          verwaltung_je_monat: '0.154761904762'
          verwaltung_je_tag: '0.005088062622'
          verwaltung_je_euro: '0.035135135135'
          satzung_ermessen_je_monat: '0.011904761905'
          satzung_ermessen_je_tag: '0.000391389432'
          anpassung_je_mitglied: '7.407407407407'
          erhoehungsbetrag_je_jahr: '1.014285714286'
          erhoehungsbetrag_je_monat: '0.084523809524'
          erhoehungsbetrag: '0.002778864971'
          aufteilungsfaktor_laokg: '0.932162162162'
          aufteilungsfaktor_zua_laokg: '0.951351351351'
          aufteilungsfaktor_kg: '0.048648648649'
          volumen_dmp: 500
          volumen_mitglieder: 800
          menge: 10
