models:
  - name: bildtage
    description: >-
      VB F.0.b, S.1: the days in each group if nobody joined, left or fell ill after the day of a picture. One row per
      slice, picture, Kasse and group.

unit_tests:
  - name: a_whole_year_is_cut_where_the_half_year_ends
    description: >-
      VB F.0.b: on 30 June, day 181, person 1 is insured throughout; 2 joins in October; 3 has left in March after 90
      days; 4 leaves on that day; 5 joined on 1 April. For the running year, 1 and 4 count 365 days, 3 counts 90, and 5
      counts 275. For a next year of 366 days, 1, 4 and 5 count in full.
    model: bildtage
    given:
      - input: ref('morbirsa', 'vorausschau_bilder')
        format: sql
        rows: |
          select 1 as lauf_id, 1 as bestand_id, unnest([false, true]) as jetzt, unnest([false, true]) as folgejahr, 2024
          as zieljahr, 2023 as berichtsjahr, 181 as stichtag, 'GJ' as zeitraum
      - input: ref('morbirsa', 'stammsaetze')
        format: sql
        rows: |
          select 1 as bestand_id, 1 as kasse_id, false as verstorben, * from (values (1, 365, true), (2, 92, true), (3,
          90, false), (4, 181, false), (5, 275, true)) as t (person_id, versichertentage, letzter_tag)
      - input: ref('morbirsa', 'gruppenzeiten')
        format: sql
        rows: |
          select 1 as lauf_id, 1 as kasse_id, 7 as gruppe_id, null::smallint as rgg_des_kreises, * from (values (1,
          365), (2, 92), (3, 90), (4, 181), (5, 275)) as t (person_id, tage)
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select 1 as kreis_id, [1] as rgg_ids
    expect:
      format: csv
      rows: |
        jetzt,gruppe_id,tage,tage_im_standjahr
        false,7,1095,
        true,7,1098,
        false,,1095,1095
        true,,1098,1095
