models:
  - name: hmg_hierarchie
    description: >-
      FL 1.4: an HMG is dropped when the same person has one that dominates it, even one that is itself dominated. One
      row per prior year, person who may have HMG (FL 1.6, 1.8), HMG found and, if any, HMG that displaces it.

unit_tests:
  - name: a_dominated_hmg_still_dominates_but_only_in_listed_pairs
    description: >-
      FL 1.4: HMG 1 dominates 2, and 2 dominates 3. With all three, only the first is left (1); without the second, the
      third stays (2). A DxG that failed its criteria displaces nothing, and two DxG of one HMG give it once (3). A
      person with Kostenerstattung has no HMG (4, FL 1.6). Person 2's HMG 2 of another year stands alone.
    model: hmg_hierarchie
    given:
      - input: ref('morbirsa', 'hierarchiepaare')
        format: sql
        rows: |
          with t (dominant, dominiert) as (values
            ('HMG0001', 'HMG0002'),
            ('HMG0002', 'HMG0003')
          ) from t
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select unnest([1, 2, 3]) as gruppe_id, unnest(['HMG0001', 'HMG0002', 'HMG0003']) as risikogruppe
      - input: ref('morbirsa', 'dxg_pruefung')
        format: sql
        rows: |
          with t (person_id, hmg_id, zugeordnet) as (values
            (1, 1, true), (1, 2, true), (1, 3, true),
            (2, 1, true), (2, 3, true),
            (3, 1, false), (3, 2, true), (3, 2, true),
            (4, 1, true)
          ) select *, 3 as bestand_id, person_id != 4 as mit_hmg from t union all select 2, 2, true, 5, true
    expect:
      format: csv
      rows: |
        person_id,hmg_id,verdraengt_durch
        1,1,
        1,2,1
        1,3,2
        2,1,
        2,2,
        2,3,
        3,2,
