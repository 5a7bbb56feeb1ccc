models:
  - name: pzn_regeln
    description: >-
      FL 1.3.2.4.1: the DDD of each PZN and the DxG whose Anlage 3 lists its ATC code or a prefix of it. One row per
      prior year, PZN and DxG, or one without DxG.

unit_tests:
  - name: a_pzn_has_a_row_per_dxg_and_one_of_them_is_the_first
    description: >-
      FL 1.3.2.4.1: PZN 1 matches two DxG, by a prefix and by its whole code, and its row of 2020 goes before the one
      without a year. PZN 2 matches none, and PZN 3 is of another year.
    model: pzn_regeln
    given:
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: select 3 as bestand_id, 2020 as berichtsjahr, true as mit_diagnosen
      - input: source('morbirsa_eingabe', 'pzn')
        format: sql
        rows: |
          with t (berichtsjahr, pzn, atc, ddd) as (values
            (null, '1', 'A10AB01', 10), (2020, '1', 'A10AB01', 30), (null, '2', 'N02BE01', 5), (2019, '3', 'A10AB01', 1)
          ) from t
      - input: source('morbirsa_eingabe', 'dxg_atc')
        format: sql
        rows: select unnest(['DxG0001', 'DxG0002']) as dxg, unnest(['A10', 'A10AB01']) as atc
      - input: ref('morbirsa', 'dxg_regeln')
        format: sql
        rows: select unnest(['DxG0001', 'DxG0002']) as dxg, unnest([1, 2]) as dxg_id
    expect:
      format: csv
      rows: |
        pzn,ddd,dxg_id,erste_zeile
        1,30,1,true
        1,30,2,false
        2,5,,true
