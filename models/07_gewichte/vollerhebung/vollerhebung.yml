models:
  - name: vollerhebung
    description: >-
      VB C.1, C.2, Q.1, Q.2, R.1.a, R.1.b.i, FL 2.2.1, 2.4.1: the insured with a spending row and at least one day, and
      their spending over all Kassen. One row per Lauf that derives weights and person.

unit_tests:
  - name: the_regression_takes_spending_at_all_kassen_net_of_the_pool
    description: >-
      VB Q.1, R.1.a, R.1.b.i: person 1 stays at the threshold. Person 2 has 60,000 € and 90,000 € at two Kassen, and
      enters with 150,000 - 0.8 * 50,000. Person 3 lives abroad and person 4 is excluded under Q.2.a, so neither is in
      the regression. Person 5 has no day and person 6 no spending row. Lauf 2 has no Risikopool and no regression, and
      a single day is enough there. Lauf 3 has no Vollerhebung.
    model: vollerhebung
    given:
      - {input: "ref('morbirsa', 'falten')", format: sql,
         rows: "select 1 as lauf_id, 1 as person_id, 1 as falte"}
      - {input: "ref('morbirsa', 'regel')", format: sql,
         rows: "select 100000 as risikopool_schwellenwert, 0.8 as risikopool_quote"}
      - input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: |
          select unnest([1, 2, 3]) as lauf_id, lauf_id < 3 as vollerhebung, lauf_id = 1 as regression,
            lauf_id != 2 as abzueglich_risikopool, false as krankengeld_regression
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          with t (lauf_id, person_id, versichertentage, ausland, ausschluss_laokg) as (values
            (1, 1, 365, false, false), (1, 2, 365, false, false), (1, 3, 365, true, false), (1, 4, 365, false, true),
            (1, 5, 0, false, false), (1, 6, 365, false, false), (2, 6, 1, false, false), (3, 6, 365, false, false)
          )
          select *, 1 as agg_id, null as kemg_id, 2 as kagg_id, 1 as kreis_id, 0 as tage_krankengeld,
            false as ausschluss_kg, false as verstorben
          from t
      - input: ref('morbirsa', 'ausgaben')
        format: sql
        rows: |
          with t (lauf_id, person_id, laokg, krankengeld) as (values
            (1, 1, 100000, 0),
            (1, 2, 60000, 0),
            (1, 2, 90000, 0),
            (1, 3, 30, 0),
            (1, 4, 40, 0),
            (1, 5, 50, 0),
            (2, 6, 150000, 0), (3, 6, 150000, 0)
          ) from t
    expect:
      format: csv
      rows: |
        person_id,laokg,in_regression
        1,100000,true
        2,110000,true
        3,30,false
        4,40,false
        6,150000,false
