models:
  - name: risikopool_kandidaten
    description: >-
      § 14 Abs. 2 RSAV: the spending to which the threshold applies, for those above the lowest threshold of any
      variant. One row per Lauf, person and Kasse.

unit_tests:
  - name: the_threshold_applies_to_the_spending_at_one_kasse
    description: >-
      § 14 Abs. 2 RSAV: the lowest threshold is 100,000 €. Person 1 reaches it but does not exceed it, and person 2
      exceeds it by 1 €. Person 3 has 150,000 € at one Kasse, and person 4 as much at two. The 200,000 € that B reports
      for 3, whom it never insured, do not count, nor does 2 in the correction (Lauf 2), without a master record. The
      amounts of Lauf 3 are given, so it has no cases.
    model: risikopool_kandidaten
    given:
      - {input: "ref('morbirsa', 'modellvarianten')", format: sql,
         rows: "select unnest([100000, 120000]) as schwellenwert"}
      - input: ref('morbirsa', 'laeufe_risikopool')
        format: sql
        rows: |
          with t (lauf_id, betriebsnummer, betraege_id) as (values
            (1, 'A', 1), (1, 'B', 1), (2, 'A', 2), (2, 'B', 1), (3, 'A', 3)
          ) select *, lauf_id as lauf, betriebsnummer as kasse_id, lauf_id = 3 as gegeben from t
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          select lauf_id, unnest([1, 2, 3, 4, 5]) as person_id, false as ausland from range(1, 4) as t (lauf_id)
      - {input: "ref('morbirsa', 'ausgaben_ohne_versicherung')", format: sql,
         rows: "from (values (1, 3, 'B'), (2, 2, 'A')) as t (lauf_id, person_id, kasse_id)"}
      - input: ref('morbirsa', 'ausgaben')
        format: sql
        rows: |
          with t (lauf_id, person_id, kasse_id, laokg) as (values
            (1, 1, 'A', 100000),
            (1, 2, 'A', 100001), (2, 2, 'A', 100001),
            (1, 3, 'A', 60000), (1, 3, 'A', 90000), (1, 3, 'B', 200000),
            (1, 4, 'A', 60000), (1, 4, 'B', 90000),
            (2, 5, 'A', 200000), (3, 5, 'A', 200000)
          ) from t
    expect:
      format: csv
      rows: |
        lauf_id,person_id,betriebsnummer,laokg
        1,2,A,100001
        1,3,A,150000
        2,5,A,200000
