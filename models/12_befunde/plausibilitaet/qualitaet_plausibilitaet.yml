models:
  - name: qualitaet_plausibilitaet
    description: >-
      § 7 Abs. 6 RSAV: the findings of the plausibility checks, each with its likely cause. One row per Lauf, table,
      check, delivery or name, Kasse and direction.

unit_tests:
  - name: the_likely_factor_is_named_and_a_cause_warned_of_once
    description: >-
      § 7 Abs. 6 RSAV: 57,000 is about 100 times the 600 expected, and 19.7 a 30.4th of it. The class that stands out
      at the Kasse A may follow from its cents.
    model: qualitaet_plausibilitaet
    given:
      - input: ref('morbirsa', 'grenzen')
        format: sql
        rows: |
          select
            unnest(['hlb1', 'q']) as pruefung, 150 as unten, 1500 as oben, 0.0001 as wirkung, 1 as streuung,
            'euro zeit' as einheiten, pruefung as groesse, 'a wrong column' as ursache, pruefung = 'q' as mittelbar
      - input: ref('morbirsa', 'ausreisser')
        format: sql
        rows: |
          select *, 'sa703' as tabelle, 'hlb1' as pruefung, '' as bezug, '' as teil, 600.0::double as erwartet,
              1.0::double as nenner, 6 as staerke, null::text[] as namen
          from (values ('JA', 'A', 57000::double, 'at the others'), ('JA', 'B', 2000, null), ('MA', null, 19.7, null))
              as t (lauf, betriebsnummer, wert, gegen)
      - input: ref('morbirsa', 'abweichende_klassen')
        format: sql
        rows: |
          select 'JA' as lauf, 'A' as betriebsnummer, 'sa600' as tabelle, 'q' as pruefung, '' as bezug, '' as teil,
              0.0 as wert, 1.0 as erwartet, 99 as staerke, 'before' as gegen
      - input: ref('morbirsa', 'messwerte')
        format: sql
        rows: select '' as lauf, '' as tabelle, '' as pruefung, 1.0::double as nenner, []::text[] as namen where false
    expect:
      format: csv
      rows: |
        warnung,grund,folge
        true,"Kasse A: hlb1: 57,000 against 600 at the others, the clearest of 2 findings in sa600, sa703",used as delivered; about 100 times what is expected: cents for euros?
        false,Kasse A: q: 0 against 1 before,used as delivered; likely cause: a wrong column
        true,"Kasse B: hlb1: 2,000 where at most 1,500 is plausible",used as delivered; likely cause: a wrong column
        true,hlb1: 19.7 where at least 150 is plausible,"used as delivered; about 0.0329 times what is expected: per day for per month, or months for days?"
