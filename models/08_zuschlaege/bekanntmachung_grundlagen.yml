models:
  - name: bekanntmachung_grundlagen
    description: >-
      VB B.6.a, B.7.a, III: the year's totals that a Bekanntmachung starts from, by the forecast or, for the third
      Strukturanpassung, by KV 45, Satzart 111 and KM1. One row per Bekanntmachung.

unit_tests:
  - name: the_forecast_gives_way_to_the_reports_in_the_third_strukturanpassung
    description: >-
      VB B.6.a, B.7.a, III: the first Bekanntmachung takes the forecast and the KJ1 of 2019, whose 700 + 100 € of
      Krankengeld grow by 25 % and by 50 % to 1,500 €. The third Strukturanpassung takes the KV 45 of 2021, the 1,095
      days of Grundlagenbescheid IV, which are 3 years, and the mean of that year's 30 member months.
    model: bekanntmachung_grundlagen
    given:
      - {input: "ref('morbirsa', 'laeufe_zuschlaege')", format: sql,
         rows: "select *, 2021 as jahr, 365 as kalendertage from (values ('MA', 2019, 'GB1', 'prognose'),
           ('STA3', 2020, 'GB4', 'kv45')) as t (lauf, berichtsjahr, grundlage, kenngroessen_aus)"}
      - {input: "ref('morbirsa', 'prognose')", format: sql,
         rows: "select 9000 as leistungsausgaben, 500 as verwaltung, 50 as satzung_ermessen, 5 as versichertenjahre,
           4 as mitglieder, 70 as dmp_tage, 0.25 as krankengeld_veraenderung_vorjahr, 0.5 as krankengeld_veraenderung"}
      - {input: "ref('morbirsa', 'jahresrechnung')", format: sql,
         rows: "from (values (2019, 30, 700, 100), (2020, 1, 1, 1))
           as t (berichtsjahr, nicht_morbiditaet, krankengeld_44, krankengeld_45)"}
      - {input: "ref('morbirsa', 'kassentage')", format: sql,
         rows: "from (values ('GB4', 730, 60), ('GB4', 365, 20), ('GB1', 1, 1)) as t (lauf, tage, tage_dmp)"}
      - {input: "source('morbirsa_eingabe', 'km1')", format: sql,
         rows: "select unnest([2021, 2021, 2020]) as berichtsjahr, unnest([14, 16, 1]) as mitglieder"}
      - {input: "source('morbirsa_eingabe', 'kv45')", format: sql,
         rows: "from (values (2021, 8000, 400, 40, 20, 600), (2020, 1, 1, 1, 1, 1))
           as t (berichtsjahr, leistungsausgaben, verwaltung, satzung_ermessen, nicht_morbiditaet, krankengeld)"}
    expect:
      format: csv
      rows: |
        lauf,leistungsausgaben,versichertenjahre,mitglieder,dmp_tage,nicht_morbiditaet,krankengeld
        MA,9000,5,4,70,30,1500
        STA3,8000,3,2.5,80,20,600
