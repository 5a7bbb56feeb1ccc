models:
  - name: vorjahr
    description: >-
      FL 1.1, 1.3.2, 1.6, 1.8, VB S.1.a, § 8 Abs. 5 RSAV: what the prior year decides. One row per prior year and
      person.

unit_tests:
  - name: ausland_and_kostenerstattung_take_183_days_and_displace_the_hmg
    description: >-
      FL 1.6, 1.8, VB S.1.a: 182 days of each kind change nothing (1). With 183, Ausland goes before any KEG (2), and §
      13 before § 53 (3, 4); different sexes leave none of these and no HMG (5). Beside this, FL 1.3.2.3 and 1.3.2.4.3:
      91 insured days are few and 92 are not, and a child is 11 but not 12 in the diagnosis year. Delivery 2,
      the Lauf's own year, decides nothing.
    model: vorjahr
    given:
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: |
          select
            *, 183 as ausland_mindesttage, 183 as keg_mindesttage, 183 as emg_mindesttage, 92 as m2q_mindesttage,
            12 as kind_unter
          from (values (3, true, 2020, 366), (2, false, 2021, 365))
            as t (bestand_id, ist_vorjahr, berichtsjahr, kalendertage)
      - input: ref('morbirsa', 'stammdaten')
        format: sql
        rows: |
          with t (
            person_id, geburtsjahr, versichertentage, tage_ausland, tage_kostenerstattung_13, tage_kostenerstattung_53,
            konflikt_geschlecht
          ) as (values
            (1, 1980, 366, 182, 182, 182, false),
            (2, 1980, 366, 183, 183, 183, false),
            (3, 1980, 366, 182, 183, 366, false),
            (4, 1980, 366, 182, 182, 183, false),
            (5, 1980, 400, 183, 183, 183, true),
            (6, 2009, 91, 0, 0, 0, false),
            (7, 2008, 92, 0, 0, 0, false)
          )
          select *, false as maennlich, 1 as kreis_id, false as blutreinigung, 0 as tage_erwerbsminderung
          from t, unnest([2, 3]) as bestaende (bestand_id)
    expect:
      format: csv
      rows: |
        person_id,ausland,kostenerstattung,mit_hmg,versichertentage,kurz_versichert,kind
        1,false,,true,366,false,false
        2,true,,false,366,false,false
        3,false,13,false,366,false,false
        4,false,53,false,366,false,false
        5,false,,false,366,false,false
        6,false,,true,91,true,true
        7,false,,true,92,false,false

  - name: an_emg_needs_183_days_of_pension_at_home
    description: >-
      § 27 Abs. 1 Nr. 1 RSAV, FL 1.8, VB S.1.a: 183 days of Erwerbsminderungsrente are enough, 182 are not. An
      Auslandsversicherter gets no EMG, nor does a person with different sexes.
    model: vorjahr
    given:
      - input: ref('morbirsa', 'stammdaten')
        format: sql
        rows: |
          select
            *, 2 as bestand_id, 1970 as geburtsjahr, true as maennlich, 1 as kreis_id, 365 as versichertentage,
            false as blutreinigung, 0 as tage_kostenerstattung_13, 0 as tage_kostenerstattung_53
          from (values
            (1, 183, 0, false), (2, 182, 0, false), (3, 183, 183, false), (4, 183, 0, true)
          ) as t (person_id, tage_erwerbsminderung, tage_ausland, konflikt_geschlecht)
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: |
          select
            2 as bestand_id, 2019 as berichtsjahr, true as ist_vorjahr, 365 as kalendertage, 12 as kind_unter,
            92 as m2q_mindesttage, 183 as ausland_mindesttage, 183 as keg_mindesttage, 183 as emg_mindesttage
    expect:
      format: csv
      rows: |
        person_id,erwerbsgemindert
        1,true
        2,false
        3,false
        4,false
