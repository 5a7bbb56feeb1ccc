models:
  - name: abweichende_klassen
    description: >-
      § 7 Abs. 6 RSAV: the classes of which a Kasse has far more or less than its ages and sexes lead one to expect. One
      row per Lauf, delivery, Kasse and check.

unit_tests:
  - name: a_class_stands_out_only_beyond_age_sex_and_chance
    description: >-
      § 7 Abs. 6 RSAV: of the old 40 % have the class x, and of the young 4 %. The Kasse Y is young, which explains
      its few. Z lacks them, and B had ten times as many the year before. The 4 that the small S lacks may be chance.
    model: abweichende_klassen
    given:
      - {input: "ref('morbirsa', 'grenzen')", format: sql, rows: "select 'p' as pruefung, 3 as faktor, 1 as streuung"}
      - input: ref('morbirsa', 'probe_lieferungen')
        format: sql
        rows: |
          select 2 as lieferung_id, 1 as davor_id, ['JA'] as laeufe, '' as tabelle, '' as bezug, ['M'] as nachfolger
      - input: ref('morbirsa', 'verteilungen')
        format: sql
        rows: |
          select
              lieferung_id, betriebsnummer, schicht, 'p' as pruefung, '{}' as merkmal, unnest(['x', 'y']) as klasse,
              unnest([x, n - x]) as anzahl
          from (
              values (2, 'A', 'old', 4000, 10000), (2, 'A', 'young', 400, 10000), (2, 'B', 'young', 400, 10000),
              (1, 'B', 'young', 4000, 10000), (2, 'Y', 'young', 400, 10000), (2, 'Z', 'young', 0, 10000),
              (2, 'S', 'young', 0, 100), (2, 'M', 'young', 400, 10000), (1, 'M', 'young', 4000, 10000)
          ) as t (lieferung_id, betriebsnummer, schicht, x, n)
    expect:
      rows:
        - {betriebsnummer: Z, teil: x, wert: 0, gegen: at the other Kassen}
        - {betriebsnummer: B, teil: x, wert: 0.04, gegen: in the year before}
