models:
  - name: beanstandete_tage
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 1, 3 RSAV: the days that a Kasse's contested reports added to a group, or took from one
      that they displaced. One row per slice, Jahresausgleich, merged Kasse, group and, for an RGG, Kreis.

unit_tests:
  - name: the_excess_is_the_days_as_reported_less_those_without_the_contested_reports
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 3 RSAV: P's 365 days at A count in group 1 as reported (Lauf 5) and in group 2 without the
      contested reports (Lauf 0). In the two RGG of its Kreis, 365 days become 300. Its days at another Kasse or in
      another Lauf, and those of another person, stay out.
    model: beanstandete_tage
    given:
      - {input: "ref('morbirsa', 'beanstandete_versicherte')", format: sql,
         rows: "select 'JA' as lauf, 5 as lauf_id, 'A' as betriebsnummer, 1 as kasse_id, 'P' as pseudonym"}
      - {input: "ref('morbirsa', 'personen')", format: sql, rows: "select 'P' as pseudonym, 1 as person_id"}
      - input: ref('morbirsa', 'gruppenzeiten')
        format: sql
        rows: |
          from (values
            (5, 1, 1, 1, null, 365), (0, 1, 1, 2, null, 365), (5, 1, 1, null, 7, 365), (0, 1, 1, null, 7, 300),
            (5, 1, 2, 1, null, 10), (6, 1, 1, 1, null, 20), (5, 2, 1, 1, null, 40)
          ) as t (lauf_id, person_id, kasse_id, gruppe_id, rgg_des_kreises, tage)
      - {input: "ref('morbirsa', 'kreise')", format: sql, rows: "select 7 as kreis_id, [3, 4] as rgg_ids"}
    expect:
      rows: [{gruppe_id: 1, tage: 365}, {gruppe_id: 2, tage: -365}, {gruppe_id: 3, tage: 65}, {gruppe_id: 4, tage: 65}]
