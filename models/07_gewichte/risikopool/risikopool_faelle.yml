models:
  - name: risikopool_faelle
    description: >-
      § 268 Abs. 1 SGB V, § 14 Abs. 2, 3 RSAV: the pool's share of spending above the threshold. One row per Lauf,
      person and Kasse above it; cases that a correction keeps stay apart if their Kassen have merged since.

unit_tests:
  - name: the_pool_pays_80_percent_above_the_threshold
    description: >-
      § 268 Abs. 1 SGB V, § 14 Abs. 2 RSAV: person 1 reaches 100,000 € but does not exceed it. Person 2 exceeds it by 1
      €, which earns 0.80 €, and person 3 earns 0.8 * 50,000 €. Abs. 3 Satz 2: in the correction (Lauf 2), A reports
      200,000 € for 5 in place of 300,000 €, and nothing for the others. B sends none and keeps its case 6. The amounts
      of Lauf 3 are given, so it has no cases.
    model: risikopool_faelle
    given:
      - {input: "ref('morbirsa', 'regel')", format: sql,
         rows: "select 100000 as risikopool_schwellenwert, 0.8 as risikopool_quote"}
      - input: ref('morbirsa', 'laeufe_risikopool')
        format: sql
        rows: |
          with t (lauf_id, betriebsnummer, betraege_id) as (values
            (1, 'A', 1), (1, 'B', 1), (2, 'A', 2), (2, 'B', 1), (3, 'A', 3)
          ) select *, lauf_id as lauf, betriebsnummer as kasse_id, lauf_id = 3 as gegeben from t
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql,
         rows: "select lauf, unnest(['A', 'B']) as gemeldet, gemeldet as betriebsnummer from range(1, 4) as t (lauf)"}
      - input: ref('morbirsa', 'risikopool_kandidaten')
        format: sql
        rows: |
          with t (lauf_id, person_id, betriebsnummer, laokg) as (values
            (1, 1, 'A', 100000), (1, 2, 'A', 100001), (1, 3, 'A', 150000), (1, 6, 'B', 110000),
            (1, 5, 'A', 300000), (2, 5, 'A', 200000), (3, 5, 'A', 200000)
          ) select *, false as ausland from t
    expect:
      format: csv
      rows: |
        lauf_id,person_id,betriebsnummer,betrag
        1,2,A,0.8
        1,3,A,40000
        1,5,A,160000
        1,6,B,8000
        2,5,A,80000
        2,6,B,8000
