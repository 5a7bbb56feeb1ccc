models:
  - name: diagnosen_geprueft
    description: >-
      FL 1.1, 1.3.2.1 b: whether a diagnosis counts for this person, and if not, the first reason why. One row per
      person, valid fall_id and line of Anlage 1.

unit_tests:
  - name: limits_of_age_and_sex_are_inclusive
    description: >-
      FL 1.1, 1.3.2.1 b: a code for women from 12 to 55 counts at 12 and 55, but not at 11 or 56 or for a man, whether
      the BfArM sets the limits or Anlage 1. A code without limits counts for anyone, and an outpatient diagnosis of a
      DxG that needs a hospital stay for nobody. The age is that of the diagnosis's year, not of the next (delivery 5).
    model: diagnosen_geprueft
    given:
      - input: ref('morbirsa', 'vorjahr')
        format: sql
        rows: |
          with t (person_id, lebensalter, maennlich) as (values
            (1, 11, false), (2, 12, false), (3, 55, false), (4, 56, false), (5, 30, true)
          ) select *, 3 as bestand_id from t union all select 1, 12, false, 5
      - input: ref('morbirsa', 'fall_dxg')
        format: sql
        rows: |
          with t (
            fall_id, muss_maennlich, muss_alter_min, muss_alter_max, anlage_maennlich, anlage_alter_min,
            anlage_alter_max, nur_stationaer, beschraenkt
          ) as (values
            ('bfarm', false, 12, 55, null, null, null, false, true),
            ('anlage_1', null, null, null, false, 12, 55, false, true),
            ('ohne_grenze', null, null, null, null, null, null, false, false),
            ('ambulant', null, null, null, null, null, null, true, true)
          ) select *, 3 as bestand_id from t
      - input: ref('morbirsa', 'diagnosen')
        format: sql
        rows: |
          with t (fall_id, personen) as (values
            ('bfarm', [1, 2, 3, 4, 5]), ('anlage_1', [1, 2, 3, 4, 5]), ('ohne_grenze', [5]), ('ambulant', [5])
          ) select fall_id, unnest(personen) as person_id, rsa_fn.quartal_bit(1) as quartale, 1 as zeilen from t
    expect:
      format: csv
      rows: |
        fall_id,person_id,befund
        bfarm,1,muss_fehler_alter
        bfarm,2,gueltig
        bfarm,3,gueltig
        bfarm,4,muss_fehler_alter
        bfarm,5,muss_fehler_geschlecht
        anlage_1,1,grenze_anlage_1
        anlage_1,2,gueltig
        anlage_1,3,gueltig
        anlage_1,4,grenze_anlage_1
        anlage_1,5,grenze_anlage_1
        ohne_grenze,5,gueltig
        ambulant,5,nur_stationaer
