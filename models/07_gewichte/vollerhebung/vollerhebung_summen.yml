models:
  - name: vollerhebung_summen
    description: >-
      VB C.5, D.3.b, Q.5, R.3.b: the sums of the Vollerhebung. One row per Lauf that derives weights and KAGG.

unit_tests:
  - name: each_sum_takes_the_insured_of_its_own_vollerhebung
    description: >-
      VB Q.5, R.3.b: the first person, with one day of entitlement, counts in every sum. The second is excluded from the
      regression and has no entitlement. The third is excluded for Krankengeld.
    model: vollerhebung_summen
    given:
      - input: ref('morbirsa', 'vollerhebung')
        format: sql
        rows: |
          with t (in_regression, in_krankengeld, versichertentage, tage_krankengeld, laokg, krankengeld) as (values
            (true, true, 10, 1, 100, 1000), (false, true, 20, 0, 200, 2000), (true, false, 40, 4, 400, 4000)
          ) select *, 1 as lauf_id, 1 as kagg_id from t
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, unnest([1, 2]) as lauf_id"}
      - {input: "ref('morbirsa', 'gruppen')", format: sql,
         rows: "select unnest([1, 2]) as gruppe_id, 'KAGG' || gruppe_id as risikogruppe"}
    expect:
      format: csv
      rows: |
        lauf,kagg,tage_laokg,laokg,tage_krankengeld,krankengeld,tage_mit_anspruch,krankengeld_mit_anspruch
        JA,KAGG1,50,500,30,3000,1,1000
