models:
  - name: gewichte_ausagg
    description: >-
      VB D.2, R.2, FL 2.3: the Gewichtungsfaktoren of the AusAGG. One row per Lauf with a regression, calculation and
      AusAGG.

unit_tests:
  - name: an_ausagg_gets_the_mean_expected_spending_of_its_agg
    description: >-
      VB R.2, T.6.c: AGG0001 has 4 insured, one with HMG001 and two with RGG0102. They are expected to cost 4 * 3 + 10 +
      2 * 1 = 24 € a day, so 6 € each, and the weight is 6 / 8. AGG0002 is empty. The calculation without RGG keeps
      these weights. The MA has 3 insured, who cost 3 * 2 + 1 = 7 €, and the weight 7 / 3 / 11. The Lauf KG has no
      regression.
    model: gewichte_ausagg
    given:
      - input: ref('morbirsa', 'rechnungen')
        format: sql
        rows: |
          select unnest(['JA', 'JA', 'MA', 'KG']) as lauf, 'endgueltig' as ausagg_aus,
            unnest(['endgueltig', 'ohne_rgg', 'endgueltig', 'endgueltig']) as rechnung
      - {input: "ref('morbirsa', 'vollerhebung_kenngroessen')", format: sql,
         rows: "select unnest(['JA', 'MA', 'KG']) as lauf, unnest([8, 11, null]) as hundert_prozent_wert_laokg"}
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          select unnest(['AusAGG0001', 'AusAGG0002', 'AGG0001']) as risikogruppe, lower(risikogruppe[:-5]) as art
      - input: ref('morbirsa', 'normalgleichungen')
        format: sql
        rows: |
          with t (lauf, gruppe_a, gruppe_b, koepfe) as (values
            ('JA', 'AGG0001', 'AGG0001', 4),
            ('JA', 'AGG0001', 'HMG001', 1),
            ('JA', 'AGG0001', 'RGG0102', 2),
            ('MA', 'AGG0001', 'AGG0001', 3), ('MA', 'AGG0001', 'HMG001', 1)
          ) from t
      - input: ref('morbirsa', 'gewichte_risikomerkmale')
        format: sql
        rows: |
          with t (lauf, rechnung, risikogruppe, regressionskoeffizient) as (values
            ('JA', 'endgueltig', 'AGG0001', 3),
            ('JA', 'endgueltig', 'HMG001', 10),
            ('JA', 'endgueltig', 'RGG0102', 1),
            ('JA', 'ohne_rgg', 'AGG0001', 7),
            ('MA', 'endgueltig', 'AGG0001', 2), ('MA', 'endgueltig', 'HMG001', 1)
          ) from t
    expect:
      format: csv
      rows: |
        rechnung,risikogruppe,durchschnittlicher_zuschlag,gewichtungsfaktor
        endgueltig,AusAGG0001,6,0.75
        endgueltig,AusAGG0002,0,0
        ohne_rgg,AusAGG0001,6,0.75
        ohne_rgg,AusAGG0002,0,0
        endgueltig,AusAGG0001,2.333333333333,0.212121212121
        endgueltig,AusAGG0002,0,0
