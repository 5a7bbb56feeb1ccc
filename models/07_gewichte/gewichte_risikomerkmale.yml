models:
  - name: gewichte_risikomerkmale
    description: >-
      VB D.1.c, R.1.c, FL 2.2.4: the Gewichtungsfaktoren of the Risikomerkmale. One row per Lauf with a regression,
      calculation and Risikomerkmal.

unit_tests:
  - name: a_weight_is_the_last_coefficient_over_the_hundert_prozent_wert
    description: >-
      VB R.1.c: 4 / 8 and -1 / 8; the first round's 5 does not count. HMG001 is not in the regression and has weight 0.
      Nor does another calculation count. The MA has 3 / 7, and the Lauf KG no regression. Of the
      variant's groups, the added one has a weight and the constrained one none.
    model: gewichte_risikomerkmale
    given:
      - input: ref('morbirsa', 'vollerhebung_tage')
        format: sql
        rows: |
          select unnest(['JA', 'JA', 'MA']) as lauf, unnest(['AGG0001', 'HMG001', 'HMG001']) as risikogruppe,
            lauf = 'JA' as in_regression
      - input: ref('morbirsa', 'rechnungen_nach_ausschluss')
        format: sql
        rows: |
          select 'JA' as lauf, 'endgueltig' as rechnung, 'HMG001' as risikogruppe, 'ausschluss' as ausgelassen,
            unnest([null, 1]) as ohne_falte
      - input: ref('morbirsa', 'rechnung_alle_hmg')
        format: sql
        rows: |
          select 'JA' as lauf, 'alle_hmg' as rechnung, 'HMG001' as risikogruppe, null as ausgelassen,
            null as ohne_falte
      - input: ref('morbirsa', 'regression_varianten')
        format: sql
        rows: |
          select 'JA' as lauf, 'variante:a' as rechnung, 'HMG001' as risikogruppe, 9 as koeffizient,
            null as ohne_falte
      - input: ref('morbirsa', 'variantengruppen')
        format: sql
        rows: |
          select unnest(['a', 'a', 'b']) as variante, unnest(['tarif=wahl', 'land=01', 'land=02']) as risikogruppe,
            risikogruppe = 'land=01' as bedingung
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - {input: "ref('morbirsa', 'rechnungen')", format: sql,
         rows: "select unnest(['JA', 'MA', 'KG']) as lauf, 'endgueltig' as rechnung, 'a' as variante"}
      - {input: "ref('morbirsa', 'vollerhebung_kenngroessen')", format: sql,
         rows: "select unnest(['JA', 'MA', 'KG']) as lauf, unnest([8, 7, null]) as hundert_prozent_wert_laokg"}
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          with t (risikogruppe, art) as (values
            ('AGG0001', 'agg'),
            ('HMG001', 'hmg'),
            ('RGG0102', 'rgg'),
            ('AusAGG0001', 'ausagg')
          ) from t
      - input: ref('morbirsa', 'regressionsrunden')
        format: sql
        rows: |
          with t (lauf, rechnung, risikogruppe, koeffizient, letzte_runde) as (values
            ('JA', 'endgueltig', 'AGG0001', 5, false),
            ('JA', 'endgueltig', 'AGG0001', 4, true),
            ('JA', 'endgueltig', 'RGG0102', -1, true), ('JA', 'endgueltig', 'tarif=wahl', 2, true),
            ('JA', 'alle_hmg', 'HMG001', 9, true), ('MA', 'endgueltig', 'AGG0001', 3, true)
          ) from t
    expect:
      format: csv
      rows: |
        risikogruppe,regressionskoeffizient,gewichtungsfaktor
        AGG0001,4,0.5
        HMG001,0,0
        RGG0102,-1,-0.125
        AGG0001,3,0.428571428571
        HMG001,0,0
        RGG0102,0,0
        tarif=wahl,2,0.25
        tarif=wahl,0,0
