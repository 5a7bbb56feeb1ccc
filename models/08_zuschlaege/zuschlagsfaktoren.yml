models:
  - name: zuschlagsfaktoren
    description: >-
      VB D.5.c, D.6.c, R.5.c, R.5.d.i, R.6.c, FL 2.5.7: the euros that a weight of 1 is worth, and the factors of the
      cap for Auslandsversicherte. One row per Lauf and calculation.

unit_tests:
  - name: auslandsversicherte_are_capped_at_their_spending_and_the_others_gain
    description: >-
      VB R.5.c, R.5.d.i: a weight is worth 20 * 0.5 * 0.75 = 7.50 €, so the AusAGG would get 3,000 € of 15,000 €. Their
      Erhöhungsbetrag is 100 * 2 €. Spending abroad of 3,200 € just covers both. With 1,700 € they are cut to 1,500 /
      3,000, and the others rise by 13,500 / 12,000. With 100 € they are cut to 0, and the others rise by 15,000 /
      12,000.
    model: zuschlagsfaktoren
    given:
      - {input: "ref('morbirsa', 'risikopool_je_rechnung')", format: sql,
         rows: "select '' as lauf, '' as rechnung, 0 as anteil, 0 as ausland"}
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0 as erhoehung_vor_begrenzung
      - input: ref('morbirsa', 'risikomengen')
        format: sql
        rows: |
          select unnest(['covered', 'capped', 'nothing']) as lauf, 2000 as menge_laokg, 400 as menge_ausland,
            'endgueltig' as rechnung, 0.5 as korrekturfaktor_laokg, 1 as korrekturfaktor_kg
      - input: ref('morbirsa', 'zuschlagsbasis')
        format: sql
        rows: |
          select unnest(['covered', 'capped', 'nothing']) as lauf, unnest([3200, 1700, 100]) as ausland,
            1000 as menge, 100 as tage_ausland, 20 as hundert_prozent_wert, 0.75 as aufteilungsfaktor_laokg,
            0.125 as aufteilungsfaktor_kg, 2 as erhoehungsbetrag, 19 as grundpauschale
    expect:
      format: csv
      rows: |
        lauf,euro_je_gewicht,euro_je_gewicht_kg,grenze_ausland,faktor_ausland,faktor_inland
        covered,7.5,2.5,3000,1,1
        capped,7.5,2.5,1500,0.5,1.125
        nothing,7.5,2.5,0,0,1.25

  - name: an_erhoehungsbetrag_that_comes_before_the_cap_is_cut_with_the_zuschlag
    description: >-
      VB R.5.d.i, with the order of 2016: the AusAGG would get 400 * 7.50 + 100 * 2 = 3,200 € of 2,000 * 7.50 + 500 * 2
      = 16,000 €. Spending of 1,600 € halves that, and the others rise by 14,400 / 12,800. Nothing is cut if no spending
      is known, if nobody lives abroad, or if all do and their 16,000 € are covered.
    model: zuschlagsfaktoren
    given:
      - {input: "ref('morbirsa', 'risikopool_je_rechnung')", format: sql,
         rows: "select '' as lauf, '' as rechnung, 0 as anteil, 0 as ausland"}
      - {input: "ref('morbirsa', 'regel')", format: sql, rows: "select 1 as erhoehung_vor_begrenzung"}
      - {input: "ref('morbirsa', 'risikomengen')", format: sql,
         rows: "select unnest(['capped', 'unknown', 'nobody', 'all']) as lauf, 2000 as menge_laokg, 'x' as rechnung,
           unnest([400, 400, 0, 2000]) as menge_ausland, 0.5 as korrekturfaktor_laokg, 2 as korrekturfaktor_kg"}
      - {input: "ref('morbirsa', 'zuschlagsbasis')", format: sql,
         rows: "select unnest(['capped', 'unknown', 'nobody', 'all']) as lauf,
           unnest([1600, null, 0, 16000]) as ausland, 500 as menge, unnest([100, 100, 0, 500]) as tage_ausland,
           20 as hundert_prozent_wert, 2 as erhoehungsbetrag, 0.75 as aufteilungsfaktor_laokg,
           0.125 as aufteilungsfaktor_kg, 19 as grundpauschale"}
    expect:
      format: csv
      rows: |
        lauf,euro_je_gewicht_kg,erhoehung_danach,faktor_ausland,faktor_inland
        capped,5,0,0.5,1.125
        unknown,5,0,1,1
        nobody,5,0,1,1
        all,5,0,1,1

  - name: a_larger_pool_leaves_less_for_the_zuschlaege_and_for_the_cap
    description: >-
      VB P.7.b, R.5.d.i Satz 2: the variant's pool takes a further quarter of the spending, so a weight is worth 20 *
      0.5 * 0.5 and not 7.50 €. It takes 500 € more of the 1,700 € spent abroad, where the Erhöhungsbetrag is 100 * 2 €.
    model: zuschlagsfaktoren
    given:
      - {input: "ref('morbirsa', 'regel')", format: sql,
         rows: "select 0 as erhoehung_vor_begrenzung"}
      - {input: "ref('morbirsa', 'risikopool_je_rechnung')", format: sql,
         rows: "select 'JA' as lauf, 'variante:a' as rechnung, 0.25 as anteil, 500 as ausland"}
      - input: ref('morbirsa', 'risikomengen')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['endgueltig', 'variante:a']) as rechnung, 2000 as menge_laokg,
            400 as menge_ausland, 0.5 as korrekturfaktor_laokg, 1 as korrekturfaktor_kg
      - input: ref('morbirsa', 'zuschlagsbasis')
        format: sql
        rows: |
          select 'JA' as lauf, 1700 as ausland, 1000 as menge, 100 as tage_ausland, 20 as hundert_prozent_wert,
            0.75 as aufteilungsfaktor_laokg, 0.125 as aufteilungsfaktor_kg, 2 as erhoehungsbetrag, 19 as grundpauschale
    expect:
      format: csv
      rows: |
        rechnung,euro_je_gewicht,grenze_ausland
        endgueltig,7.5,1500
        variante:a,5,1000
