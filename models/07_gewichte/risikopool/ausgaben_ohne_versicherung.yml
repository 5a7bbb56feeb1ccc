models:
  - name: ausgaben_ohne_versicherung
    description: >-
      § 14 Abs. 2 RSAV: the spending that a Kasse reports for a person who is not among its insured of that year. One
      row per Lauf that computes a Risikopool, such person and merged Kasse.

unit_tests:
  - name: spending_needs_a_master_record_of_the_year_at_the_same_kasse
    description: >-
      § 14 Abs. 2 RSAV: person 1 is insured with the Kasse 1 this year, and was with 2 only the year before. The
      spending that 2 reports is listed; a row of zeros from 3 is not. That 2 insures another person does not help, and
      the amounts of Lauf 2 are given.
    model: ausgaben_ohne_versicherung
    given:
      - {input: "ref('morbirsa', 'stammsaetze_fusioniert')", format: sql,
         rows: "from (values (2, 1, 1), (3, 1, 2), (2, 2, 2)) as t (bestand_id, person_id, kasse_id)"}
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          select lauf_id, 1 as person_id, unnest([1, 2, 3]) as kasse_id, unnest([50, 200000, 0]) as laokg
          from range(1, 3) as t (lauf_id)
      - input: ref('morbirsa', 'laeufe_risikopool')
        format: sql
        rows: |
          select *, 2 as bestand_id, unnest([1, 2, 3]) as kasse_id, lauf_id = 2 as gegeben
          from range(1, 3) as t (lauf_id)
    expect:
      rows: [{person_id: 1, kasse_id: 2, laokg: 200000}]
