models:
  - name: zuschlagsbasis
    description: >-
      VB D.4, D.5, D.6, R.5, R.6: the figures that scale the weights, under common names. One row per Lauf that computes
      Zuschläge.

unit_tests:
  - name: only_the_jahresausgleich_has_a_limit_for_auslandsversicherte
    description: >-
      VB R.5.d.i Satz 2, D.5.d.i: the limit starts from 500 € of spending abroad less 80 € from the Risikopool. The
      monthly Zuschläge have none.
    model: zuschlagsbasis
    given:
      - {input: "ref('morbirsa', 'kenngroessen_gkv')", format: sql,
         rows: "select 'JA' as lauf, 900 as tage, 10 as hundert_prozent_wert, 0.9 as aufteilungsfaktor_laokg,
           0.05 as aufteilungsfaktor_kg, 1 as erhoehungsbetrag, 9 as grundpauschale_je_tag, 100 as tage_ausland,
           500 as ausland, 80 as risikopool_ausland"}
      - {input: "ref('morbirsa', 'bekanntmachung')", format: sql,
         rows: "select 'MA' as lauf, 'GB1' as grundlage, 3 as menge, 300 as hundert_prozent_wert_je_monat,
           0.9 as aufteilungsfaktor_laokg, 0.05 as aufteilungsfaktor_kg, 30 as erhoehungsbetrag_je_monat,
           300 as grundpauschale_je_monat"}
    expect:
      rows: [{lauf: JA, tage_ausland: 100, ausland: 420}, {lauf: MA, tage_ausland: 0, ausland: null}]
