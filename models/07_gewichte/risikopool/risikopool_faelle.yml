models:
  - name: risikopool_faelle
    description: >-
      § 268 Abs. 1 SGB V, § 14 Abs. 2 RSAV: the pool's share of spending above the threshold. One row per Lauf, person
      and merged Kasse above it.

unit_tests:
  - name: the_pool_pays_80_percent_above_the_threshold_at_one_kasse
    description: >-
      § 268 Abs. 1 SGB V, § 14 Abs. 2 RSAV: person 1 reaches 100,000 € but does not exceed it. Person 2 exceeds it by 1
      €, which earns 0.80 €. Person 3 has 150,000 € at one Kasse and earns 0.8 * 50,000 €. Person 4 has as much at two
      Kassen, and earns nothing.
    model: risikopool_faelle
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 100000 as risikopool_schwellenwert, 0.8 as risikopool_quote
      - input: ref('morbirsa', 'laeufe_risikopool')
        format: sql
        rows: select 1 as lauf_id, 'ausgaben' as betraege_aus
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: select 1 as lauf_id, unnest([1, 2, 3, 4]) as person_id, false as ausland
      - input: ref('morbirsa', 'ausgaben')
        format: sql
        rows: |
          with t (lauf_id, person_id, kasse_id, laokg) as (values
            (1, 1, 1, 100000),
            (1, 2, 1, 100001),
            (1, 3, 1, 60000),
            (1, 3, 1, 90000),
            (1, 4, 1, 60000),
            (1, 4, 2, 90000)
          ) from t
    expect:
      format: csv
      rows: |
        person_id,kasse_id,betrag
        2,1,0.8
        3,1,40000
