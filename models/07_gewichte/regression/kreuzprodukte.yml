models:
  - name: kreuzprodukte
    description: >-
      VB R.1.b.ii-iv: technique. The sums behind the normal equations, in four kinds of cell, so that no row per person
      and pair of groups is ever stored. One row per slice of persons, Lauf, fold and cell.

unit_tests:
  - name: three_persons_become_sums_per_cell
    description: >-
      VB R.1.b: Three persons share AGG 1 and a Kreis. The first has 100 days and 1,000 €; the second 200 days, 4,000 €
      and HMG 2; the third 300 days, 9,000 € and HMG 2 and 3. The fourth is not in the regression.
    model: kreuzprodukte
    given:
      - {input: "ref('morbirsa', 'terme')", format: sql,
         rows: "select 1 as term_id, [1] as neben"}
      - input: ref('morbirsa', 'gruppenzugehoerigkeit')
        format: sql
        rows: |
          select *, 1 as lauf_id, 0 as term_id from (values (2, 2), (3, 2), (3, 3), (4, 3)) as t (person_id, gruppe_id)
      - input: ref('morbirsa', 'vollerhebung')
        format: sql
        rows: |
          with t (person_id, versichertentage, laokg, in_regression) as (values
            (1, 100, 1000, true),
            (2, 200, 4000, true),
            (3, 300, 9000, true),
            (4, 365, 7777, false)
          )
          select *, 1 as lauf_id, null::integer as falte, 1 as agg_id, 7 as kreis_id from t
    expect:
      format: csv
      rows: |
        agg_id,kreis_id,merkmal_id,zweites_id,tage,koepfe,ausgaben
        1,7,,,600,3,14000
        1,,2,,500,2,13000
        1,,3,,300,1,9000
        ,7,2,,500,,
        ,7,3,,300,,
        ,,2,3,300,,
