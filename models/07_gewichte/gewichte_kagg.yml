models:
  - name: gewichte_kagg
    description: >-
      VB D.3, R.3, FL 2.4.2, 2.4.4: the Gewichtungsfaktoren of the KAGG, from averages. One row per Lauf, calculation
      and KAGG.

unit_tests:
  - name: a_kagg_gets_its_average_krankengeld_net_of_refunds
    description: >-
      VB R.3.c, R.3.e: 2,000 € over 400 days with entitlement are 5 €, and the weight is 5 / 1.6 * 0.75. Nobody in
      KAGG0002 has entitlement, and KAGG0003 is empty, so both get 0. KAGG0004 has 1 € a day, and KAGG0005 a third, to
      12 decimals. In the MA, KAGG0001 has a single day with 3 €, and the weight is 3 / 1 * 0.142857142857.
    model: gewichte_kagg
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - {input: "ref('morbirsa', 'rechnungen')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, 'endgueltig' as rechnung"}
      - input: ref('morbirsa', 'vollerhebung_kenngroessen')
        format: sql
        rows: |
          from (values ('JA', 1.6, 0.75), ('MA', 1, 0.142857142857))
            as t (lauf, hundert_prozent_wert_kg, erstattungsfaktor_kg)
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          select 'KAGG000' || unnest([1, 2, 3, 4, 5]) as risikogruppe, 'kagg' as art union select 'AGG0001', 'agg'
      - input: ref('morbirsa', 'vollerhebung_summen')
        format: sql
        rows: |
          with t (lauf, kagg, krankengeld_mit_anspruch, tage_mit_anspruch) as (values
            ('JA', 'KAGG0001', 2000, 400),
            ('JA', 'KAGG0002', 0, 0),
            ('JA', 'KAGG0004', 400, 400),
            ('JA', 'KAGG0005', 100, 300),
            ('MA', 'KAGG0001', 3, 1)
          ) from t
    expect:
      format: csv
      rows: |
        risikogruppe,durchschnittlicher_zuschlag,gewichtungsfaktor
        KAGG0001,5,2.34375
        KAGG0002,0,0
        KAGG0003,0,0
        KAGG0004,1,0.46875
        KAGG0005,0.333333333333,0.15625
        KAGG0001,3,0.428571428571
        KAGG0002,0,0
        KAGG0003,0,0
        KAGG0004,0,0
        KAGG0005,0,0
