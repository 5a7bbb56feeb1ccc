models:
  - name: stammdaten_mehrere
    description: >-
      VB F.0.a, S.1.a: what holds for a person with several records. One row per delivery and person.

unit_tests:
  - name: the_record_with_the_last_day_leads
    description: >-
      VB F.0.a: the record with the last day gives birth year and sex, even if it is the shorter (1). Where several or
      none have it, we take the one with the most days (2), then that of the lowest Kasse (3). Any two sex codes
      conflict, "divers" and female too (3), and days add up over all Kassen. A death and an entitlement to Krankengeld
      hold whichever Kasse reports them (1, F.0.b). Only the records of person 4 agree in sex and birth year.
    model: stammdaten_mehrere
    given:
      - input: ref('morbirsa', 'stammsaetze_mehrere')
        format: sql
        rows: |
          with t (person_id, kasse_id, versichertentage, letzter_tag, geburtsjahr, geschlecht) as (values
            (1, 1, 300, false, 1981, 2),
            (1, 2, 65, true, 1980, 1),
            (2, 1, 100, true, 1971, 2),
            (2, 2, 101, true, 1970, 1),
            (3, 1, 150, false, 1961, 4),
            (3, 2, 150, false, 1960, 1),
            (4, 1, 100, false, 1950, 2),
            (4, 2, 265, true, 1950, 2)
          )
          select
            *, 2 as bestand_id, 1 as kreis_id, 50 as tage_ausland, person_id = 1 and kasse_id = 1 as verstorben,
            0 as tage_krankengeld, 0 as tage_kostenerstattung_13, 0 as tage_kostenerstattung_53,
            0 as tage_erwerbsminderung, false as blutreinigung, false as ausschluss_laokg, false as ausschluss_kg,
            person_id = 1 and kasse_id = 1 as mit_anspruch
          from t
    expect:
      format: csv
      rows: |
        person_id,letzte_tage,geburtsjahr,maennlich,konflikt_geschlecht,versichertentage,tage_ausland,verstorben,mit_anspruch,konflikt_geburtsjahr
        1,1,1980,false,true,365,100,true,true,true
        2,2,1970,false,true,201,100,false,false,true
        3,0,1961,false,true,300,100,false,false,true
        4,1,1950,true,false,365,100,false,false,false

  - name: different_kreise_are_decided_by_the_last_day
    description: >-
      VB F.0.a, last paragraph: persons 1 to 5 follow its five sentences, and Kreis 0 is implausible and gives RGG0000.
      Satz 2 also holds with no last day (6), and with two that agree (7). Person 8 has an implausible Kreis too, but
      Satz 5 does not help, since the valid one lacks the last day.
    model: stammdaten_mehrere
    given:
      - input: ref('morbirsa', 'stammsaetze_mehrere')
        format: sql
        rows: |
          with t (person_id, kasse_id, kreis_id, letzter_tag) as (values
            (1, 1, 11, true), (1, 2, 22, false),
            (2, 1, 11, true), (2, 2, 22, true),
            (3, 1, 11, false), (3, 2, 11, false),
            (4, 1, 0, true), (4, 2, 22, false),
            (5, 1, 0, true), (5, 2, 22, true),
            (6, 1, 11, false), (6, 2, 22, false),
            (7, 1, 11, true), (7, 2, 11, true), (7, 3, 22, false),
            (8, 1, 0, false), (8, 2, 22, false)
          )
          select
            *, 3 as bestand_id, 1980 as geburtsjahr, 1 as geschlecht, 100 as versichertentage, 0 as tage_krankengeld,
            0 as tage_ausland, 0 as tage_kostenerstattung_13, 0 as tage_kostenerstattung_53, 0 as tage_erwerbsminderung,
            false as verstorben, false as blutreinigung, false as ausschluss_laokg, false as ausschluss_kg,
            false as mit_anspruch
          from t
    expect:
      format: csv
      rows: |
        person_id,kreis_id
        1,11
        2,0
        3,11
        4,0
        5,22
        6,0
        7,0
        8,0
