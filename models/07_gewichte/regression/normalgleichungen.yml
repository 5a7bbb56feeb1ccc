models:
  - name: normalgleichungen
    description: >-
      VB R.1.b.ii-iv, FL 2.2.2: technique. The normal equations, which hold all that the regression needs of the
      persons. One row per Lauf, fold and pair of groups that some person has.

unit_tests:
  - name: a_pair_of_groups_holds_the_days_of_those_who_have_both
    description: >-
      VB R.1.b.ii-iv: Three persons share AGG 1 and a Kreis. The first has 100 days and 1,000 €; the second 200 days,
      4,000 € and HMG 2; the third 300 days, 9,000 € and HMG 2 and 3. The Kreis has one RGG. Days times spending per day
      is spending, so the diagonal holds each group's spending.
    model: normalgleichungen
    given:
      - input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: select 'JA' as lauf, 1 as lauf_id
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select 7 as kreis_id, [4] as rgg_ids
      - input: ref('morbirsa', 'modellgruppen')
        format: sql
        rows: |
          with t (gruppe_id, risikogruppe) as (values
            (1, 'AGG1'),
            (2, 'HMG2'),
            (3, 'HMG3'),
            (4, 'RGG4')
          ) from t
      - input: ref('morbirsa', 'kreuzprodukte')
        format: sql
        rows: |
          with t (lauf_id, agg_id, kreis_id, merkmal_id, zweites_id, tage, koepfe, ausgaben) as (values
            (1, 1, 7, null, null, 600, 3, 14000),
            (1, 1, null, 2, null, 500, 2, 13000),
            (1, 1, null, 3, null, 300, 1, 9000),
            (1, null, 7, 2, null, 500, null, null),
            (1, null, 7, 3, null, 300, null, null),
            (1, null, null, 2, 3, 300, null, null)
          ) select *, null::integer as falte from t
    expect:
      format: csv
      rows: |
        gruppe_a,gruppe_b,tage,koepfe,ausgaben
        AGG1,AGG1,600,3,14000
        AGG1,HMG2,500,2,
        AGG1,HMG3,300,1,
        AGG1,RGG4,600,3,
        HMG2,HMG2,500,,13000
        HMG2,HMG3,300,,
        HMG2,RGG4,500,,
        HMG3,HMG3,300,,9000
        HMG3,RGG4,300,,
        RGG4,RGG4,600,,14000
