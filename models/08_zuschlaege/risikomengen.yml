models:
  - name: risikomengen
    description: >-
      VB D.5.a, D.5.b, D.6.a, D.6.b, R.5.a, R.5.b, R.6.a, R.6.b, FL 2.5.1-2.5.4: the vorläufige Risikomengen, and the
      Korrekturfaktoren that bring the average weight to 1. One row per Lauf and calculation.

unit_tests:
  - name: the_korrekturfaktor_is_days_over_weighted_days
    description: >-
      VB R.5.a-b, R.6.a-b: 900 * 0.5 + 100 * 7 + 100 * 1 = 1,250 weighted days stand against 1,000 insured days, so the
      factor is 0.8. For Krankengeld, 400 * 2 = 800 stand against all 1,000 days, so it is 1.25.
    model: risikomengen
    given:
      - {input: "ref('morbirsa', 'variantentage')", format: sql,
         rows: "select '' as lauf, '' as risikogruppe, 0 as versichertentage where false"}
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'zuschlagsbasis')
        format: sql
        rows: select 'JA' as lauf, 'JA' as mengen_aus, 1000 as menge, 0.05 as aufteilungsfaktor_kg
      - input: ref('morbirsa', 'mengen')
        format: sql
        rows: |
          with t (lauf, risikogruppe, menge) as (values
            ('JA', 'AGG0001', 900),
            ('JA', 'HMG001', 100),
            ('JA', 'AusAGG0001', 100),
            ('JA', 'KAGG0001', 400)
          ) from t
      - input: ref('morbirsa', 'gewichte')
        format: sql
        rows: |
          with t (lauf, rechnung, risikogruppe, art, gewichtungsfaktor) as (values
            ('JA', 'endgueltig', 'AGG0001', 'agg', 0.5),
            ('JA', 'endgueltig', 'HMG001', 'hmg', 7),
            ('JA', 'endgueltig', 'AusAGG0001', 'ausagg', 1),
            ('JA', 'endgueltig', 'KAGG0001', 'kagg', 2)
          ) from t
    expect:
      format: csv
      rows: |
        menge_laokg,menge_ausland,menge_kg,korrekturfaktor_laokg,korrekturfaktor_kg
        1250,100,800,0.8,1.25

  - name: without_any_krankengeld_its_korrekturfaktor_is_1
    description: >-
      VB R.5.b, R.6.b: where no Krankengeld is paid, no KAGG has a weight and there is nothing to correct. The other
      factor is 1,000 / 3,000, to 12 decimals.
    model: risikomengen
    given:
      - {input: "ref('morbirsa', 'variantentage')", format: sql,
         rows: "select '' as lauf, '' as risikogruppe, 0 as versichertentage where false"}
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'zuschlagsbasis')
        format: sql
        rows: select 'JA' as lauf, 'JA' as mengen_aus, 1000 as menge, 0 as aufteilungsfaktor_kg
      - input: ref('morbirsa', 'mengen')
        format: sql
        rows: select 'JA' as lauf, unnest(['AGG0001', 'KAGG0001']) as risikogruppe, 1000 as menge
      - input: ref('morbirsa', 'gewichte')
        format: sql
        rows: |
          select
            'JA' as lauf, 'endgueltig' as rechnung, unnest(['AGG0001', 'KAGG0001']) as risikogruppe,
            unnest(['agg', 'kagg']) as art, unnest([3, 0]) as gewichtungsfaktor
    expect:
      format: csv
      rows: |
        korrekturfaktor_laokg,korrekturfaktor_kg
        0.333333333333,1

  - name: any_risikomenge_above_0_gives_a_korrekturfaktor_of_12_decimals
    description: >-
      VB D.4, D.5.b, D.6.b: a Bekanntmachung counts the one insured of its Grundlagenbescheid, whose weights of 0.7 and
      0.3 give 1 / 0.7 and 1 / 0.3. The Jahresausgleich has its own 2 days and weights: 2 / 6 and 2 / 14.
    model: risikomengen
    given:
      - {input: "ref('morbirsa', 'variantentage')", format: sql,
         rows: "select '' as lauf, '' as risikogruppe, 0 as versichertentage where false"}
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - {input: "ref('morbirsa', 'zuschlagsbasis')", format: sql,
         rows: "select *, 0.05 as aufteilungsfaktor_kg
           from (values ('MA', 'GB1', 1), ('JA', 'JA', 2)) as t (lauf, mengen_aus, menge)"}
      - {input: "ref('morbirsa', 'mengen')", format: sql,
         rows: "from (values ('GB1', 1), ('JA', 2)) as l (lauf, menge), unnest(['AGG1', 'KAGG1']) as g (risikogruppe)"}
      - {input: "ref('morbirsa', 'gewichte')", format: sql,
         rows: "select *, 'endgueltig' as rechnung from (values ('MA', 'AGG1', 'agg', 0.7),
           ('MA', 'KAGG1', 'kagg', 0.3), ('JA', 'AGG1', 'agg', 3), ('JA', 'KAGG1', 'kagg', 7))
           as t (lauf, risikogruppe, art, gewichtungsfaktor)"}
    expect:
      format: csv
      rows: |
        lauf,korrekturfaktor_laokg,korrekturfaktor_kg
        MA,1.428571428571,3.333333333333
        JA,0.333333333333,0.142857142857
