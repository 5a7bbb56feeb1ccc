models:
  - name: merkmale_eingebaut
    description: >-
      FL 1.4, 1.5, 1.7, VB S.1: the Merkmale that follow from the reports themselves. One row per Lauf and insured
      person.

unit_tests:
  - name: the_classes_of_age_and_of_hmg_begin_at_their_bounds
    description: >-
      FL 1.4, 1.5, § 27 Abs. 1 Nr. 1 RSAV: each person's number is their age. The one of 44 has 9 HMG, and the one of 45
      has 10. Those of 18, 45 and 64 had an Erwerbsminderungsrente; the year has no EMG, so the last ones of the law
      hold, of which the first ends at 44.
    model: merkmale_eingebaut
    given:
      - {input: "ref('morbirsa', 'laeufe_merkmale')", format: sql, rows: "select 1 as lauf_id, 2 as vorjahr_id"}
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          select
            1 as lauf_id, unnest([17, 18, 44, 45, 64, 65, 79, 80]) as person_id, person_id as lebensalter,
            true as maennlich, 1 as agg_id, 1 as kreis_id, false as verstorben,
            person_id in (18, 45, 64) as erwerbsgemindert_im_vorjahr
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          select 1 as gruppe_id, 'AGG0021' as risikogruppe, 'agg' as art, 'M' as geschlecht, 0 as alter_von, 99 as alter_bis
      - input: ref('morbirsa', 'regeln_risikogruppen')
        format: sql
        rows: |
          from (values ('EMG0004', 'M', 0, 44, 2020), ('EMG0005', 'M', 45, 65, 2020), ('EMG0009', 'M', 0, 99, 2015))
            as t (risikogruppe, geschlecht, alter_von, alter_bis, bis)
      - {input: "ref('morbirsa', 'altersgruppen')", format: sql,
         rows: "select range as lebensalter, true as maennlich from range(100)"}
      - {input: "ref('morbirsa', 'hmg')", format: sql,
         rows: "select 2 as bestand_id, if(range < 9, 44, 45) as person_id from range(19)"}
      - {input: "ref('morbirsa', 'mitgliedschaften')", format: sql,
         rows: "select 1 as lauf_id, range as person_id, true as versichert, true as am_anfang, true as am_ende
           from range(100)"}
      - {input: "ref('morbirsa', 'kreise')", format: sql, rows: "select 1 as kreis_id, '09162' as kreis"}
    expect:
      rows:
        - {person_id: 17, altersklasse: 0-17, anzahl_hmg: "0", emg: null}
        - {person_id: 18, altersklasse: 18-44, anzahl_hmg: "0", emg: EMG0004}
        - {person_id: 44, altersklasse: 18-44, anzahl_hmg: "9", emg: null}
        - {person_id: 45, altersklasse: 45-64, anzahl_hmg: 10+, emg: EMG0005}
        - {person_id: 64, altersklasse: 45-64, anzahl_hmg: "0", emg: EMG0005}
        - {person_id: 65, altersklasse: 65-79, anzahl_hmg: "0", emg: null}
        - {person_id: 79, altersklasse: 65-79, anzahl_hmg: "0", emg: null}
        - {person_id: 80, altersklasse: 80+, anzahl_hmg: "0", emg: null}
