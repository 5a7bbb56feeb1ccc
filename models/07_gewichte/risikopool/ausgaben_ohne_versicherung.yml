models:
  - name: ausgaben_ohne_versicherung
    description: >-
      § 14 Abs. 2 RSAV: the spending that a Kasse reports for a person who is not among its insured of that year. One
      row per Lauf that computes a Risikopool, such person and merged Kasse.

unit_tests:
  - name: spending_needs_a_master_record_of_the_year_at_the_same_kasse
    description: >-
      § 14 Abs. 2 RSAV: person 1 is insured with the Kasse 1 this year, and was with 2 only the year before. The
      spending that 2 reports is listed; a row of zeros from 3 is not.
    model: ausgaben_ohne_versicherung
    given:
      - input: ref('morbirsa', 'stammsaetze_fusioniert')
        format: sql
        rows: select unnest([2, 3]) as bestand_id, 1 as person_id, unnest([1, 2]) as kasse_id
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: select 1 as lauf_id, 1 as person_id, unnest([1, 2, 3]) as kasse_id, unnest([50, 200000, 0]) as laokg
      - input: ref('morbirsa', 'laeufe_risikopool')
        format: sql
        rows: select 1 as lauf_id, 2 as bestand_id, unnest([1, 2, 3]) as kasse_id, false as gegeben
    expect:
      rows: [{person_id: 1, kasse_id: 2, laokg: 200000}]
