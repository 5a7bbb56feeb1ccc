models:
  - name: stammsaetze_mehrere
    description: >-
      VB F.0.c, S.1.b: the records of persons who have several. One row per delivery and record that is distinct as
      reported.

unit_tests:
  - name: every_kasse_loses_all_surplus_days_in_the_monthly_procedure
    description: >-
      VB F.0.c, S.1.b: of a half-year's 182 days, 100 + 82 lose nothing (1), 100 + 83 lose one day each (2), and 182 +
      20 + 5 lose 25 each, down to 0 (3). A record that a Kasse sent twice counts once and makes no surplus (4). A Kasse
      with two records loses the 5 surplus days once, and we take them from the shorter first (5). The Jahresausgleich
      takes 365 + 31 + 1 days as reported (6). One day with Krankengeld is an entitlement (1, 6). Person 7 has only
      one record.
    model: stammsaetze_mehrere
    given:
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: |
          with t (bestand_id, satzart, kalendertage) as (values
            (2, 'sa111', 182),
            (4, 'sa100', 365)
          ) from t
      - input: ref('morbirsa', 'stammsaetze_fusioniert')
        format: sql
        rows: |
          with t (bestand_id, person_id, kasse_id, versichertentage, tage_krankengeld, tage_dmp) as (values
            (2, 1, 'A', 100, 100, 0), (2, 1, 'B', 82, 1, 0),
            (2, 2, 'A', 100, 100, 50), (2, 2, 'B', 83, 40, 83),
            (2, 3, 'A', 182, 0, 0), (2, 3, 'B', 20, 20, 0), (2, 3, 'C', 5, 0, 0),
            (2, 4, 'A', 150, 0, 0), (2, 4, 'A', 150, 0, 0),
            (2, 5, 'A', 100, 0, 0), (2, 5, 'A', 2, 0, 0), (2, 5, 'B', 85, 0, 0),
            (4, 6, 'A', 365, 365, 0), (4, 6, 'B', 31, 0, 31), (4, 6, 'C', 1, 1, 0),
            (2, 7, 'A', 182, 0, 0)
          ) select *, kasse_id = 'A' as letzter_tag, person_id != 7 as mehrere_saetze from t
    expect:
      format: csv
      rows: |
        person_id,kasse_id,versichertentage,tage_krankengeld,tage_dmp,mit_anspruch,gekuerzt,zeilen
        1,A,100,100,0,true,false,1
        1,B,82,1,0,true,false,1
        2,A,99,99,50,true,true,1
        2,B,82,40,82,true,true,1
        3,A,157,0,0,false,true,1
        3,B,0,0,0,true,true,1
        3,C,0,0,0,false,true,1
        4,A,150,0,0,false,false,2
        5,A,97,0,0,false,true,1
        5,A,0,0,0,false,true,1
        5,B,80,0,0,false,true,1
        6,A,365,365,0,true,false,1
        6,B,31,0,31,false,false,1
        6,C,1,1,0,true,false,1
