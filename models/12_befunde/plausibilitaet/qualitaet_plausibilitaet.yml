models:
  - name: qualitaet_plausibilitaet
    description: >-
      § 7 Abs. 6 RSAV: the findings of the plausibility checks, each with its likely cause and the share of the Kasse's
      money that it could move. One row per Lauf, table, check, delivery or name, Kasse and direction.

unit_tests:
  - name: the_likely_factor_is_named_and_a_common_fault_said_once
    description: >-
      § 7 Abs. 6 RSAV: 57,000 is about 100 times the 600 expected, and 19.7 a 30.4th of it. Where both Kassen and their
      sum are out of bounds, only the sum is reported.
    model: qualitaet_plausibilitaet
    given:
      - input: ref('morbirsa', 'grenzen')
        format: sql
        rows: |
          select
            'p' as pruefung, 150 as unten, 1500 as oben, 0.0001 as wirkung, 'euro zeit' as einheiten, 'hlb1' as groesse,
            'a wrong column' as ursache
      - input: ref('morbirsa', 'ausreisser')
        format: sql
        rows: |
          select
              *, 'sa703' as tabelle, 'p' as pruefung, '' as bezug, 0 as periode, 600.0::double as erwartet,
              wert * nenner as zaehler, null::text[] as namen
          from (
              values ('JA', 'A', 57000::double, 10::double, true), ('JA', 'B', 2000, 10, false), ('MA', 'A', 19.7, 10, false),
              ('MA', 'B', 19.7, 10, false), ('MA', null, 19.7, 20, false)
          ) as t (lauf, betriebsnummer, wert, nenner, gegen_andere)
      - input: ref('morbirsa', 'messwerte')
        format: sql
        rows: select '' as lauf, '' as tabelle, '' as pruefung, 1.0::double as nenner, []::text[] as namen where false
    expect:
      format: csv
      rows: |
        lauf,grund,folge
        JA,"Kasse A: hlb1: 57,000 against 600 at the other Kassen",used as delivered; about 100 times what is expected: cents for euros?
        JA,"Kasse B: hlb1: 2,000 where at most 1,500 is plausible",used as delivered; likely cause: a wrong column
        MA,hlb1: 19.7 where at least 150 is plausible,"used as delivered; about 0.0329 times what is expected: per day for per month, or months for days?"
