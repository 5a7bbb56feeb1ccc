models:
  - name: zuweisungsanteile
    description: >-
      VB E.1.b, E.2: the Regressions- and Zuweisungsanteile. One row per Bekanntmachung and kind of group.

unit_tests:
  - name: the_agg_and_ausagg_share_the_spending_unrelated_to_morbidity_by_their_days
    description: >-
      VB E.1.b, E.2: the AGG, AusAGG and HMG explain 200 * 2, 100 * 3 and 50 * 12 of 1,300 €, an empty KEG nothing, and
      the KAGG do not count. These shares apply to 800 - 100 - 100 €. The AGG get two thirds of the other 100 € and the
      AusAGG one, and all is divided by 700 €. In the other Bekanntmachung the AGG have everything.
    model: zuweisungsanteile
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - {input: "ref('morbirsa', 'gewichte')", format: sql,
         rows: "from (values ('MA', 'AGG1', 'agg', 2), ('MA', 'AusAGG1', 'ausagg', 3), ('MA', 'HMG1', 'hmg', 12),
           ('MA', 'KEG1', 'keg', 0), ('MA', 'KAGG1', 'kagg', 5), ('STA3', 'AGG1', 'agg', 1),
           ('STA3', 'AusAGG1', 'ausagg', 0)) as t (lauf, risikogruppe, art, regressionskoeffizient)"}
      - {input: "ref('morbirsa', 'vollerhebung_tage')", format: sql,
         rows: "from (values ('MA', 'AGG1', 200), ('MA', 'AusAGG1', 100), ('MA', 'HMG1', 50), ('STA3', 'AGG1', 7))
           as t (lauf, risikogruppe, tage)"}
      - {input: "ref('morbirsa', 'bekanntmachung')", format: sql,
         rows: "select unnest(['MA', 'STA3']) as lauf, 800 as volumen_leistungsausgaben, 100 as krankengeld,
           100 as nicht_morbiditaet"}
    expect:
      format: csv
      rows: |
        lauf,art,regressionsanteil,zuweisungsanteil
        MA,agg,0.307692307692,0.358974358974
        MA,ausagg,0.230769230769,0.245421245421
        MA,hmg,0.461538461538,0.395604395604
        MA,keg,0,0
        STA3,agg,1,1
        STA3,ausagg,0,0
