models:
  - name: ausreisser
    description: >-
      § 7 Abs. 6 RSAV: the measured values that lie beyond a fixed bound, or too far from those of the other Kassen or
      of the year before, by more than 5 standard deviations. One row per such row of `messwerte`.

unit_tests:
  - name: a_kasse_stands_out_only_beyond_chance
    description: >-
      § 7 Abs. 6 RSAV: 15 rows per insured against a median of 30, where 20 would pass. For 10,000 insured that is 2
      (sqrt(150,000) - sqrt(200,000)) / sqrt(2 * 45) = -12.6 standard deviations, for 100 insured -1.8. A Kasse that
      runs alone has the fixed bounds, and its year before. What both Kassen of MA have is said of their sum.
    model: ausreisser
    given:
      - input: ref('morbirsa', 'grenzen')
        format: sql
        rows: |
          select 'p' as pruefung, 2 as unten, 150 as oben, 30 as typisch, 1.5 as faktor, 45 as streuung, 0.01 as wirkung
      - input: ref('morbirsa', 'messwerte')
        format: sql
        rows: |
          select *, 'sa600' as tabelle, 'p' as pruefung, '' as bezug, '' as teil, wert * nenner as zaehler,
              null as namen, if(lauf = 'GB3', 30, null) as wert_davor, nenner as nenner_davor
          from (
              values ('JA', 'A', 30.0, 10000), ('JA', 'B', 30, 10000), ('JA', 'C', 30, 10000), ('JA', 'D', 31, 10000),
              ('JA', 'LARGE', 15, 10000), ('JA', 'SMALL', 15, 100), ('GB1', 'ALONE', 100, 1000), ('GB2', 'ALONE', 3000, 1000),
              ('GB3', 'ALONE', 20, 10000), ('MA', 'A', 3000, 1000), ('MA', 'B', 3000, 1000), ('MA', null, 3000, 2000)
          ) as t (lauf, betriebsnummer, wert, nenner)
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,gegen,erwartet
        JA,LARGE,at the other Kassen,30
        GB2,ALONE,,30
        GB3,ALONE,in the year before,30
        MA,,,30
