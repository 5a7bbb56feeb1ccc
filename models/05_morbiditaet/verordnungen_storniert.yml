models:
  - name: verordnungen_storniert
    description: >-
      FL 1.3.2.4, 1.3.3.3: the prescriptions that were cancelled. One row per prior year, person, PZN and day whose
      packs net to 0 or less.

unit_tests:
  - name: the_packs_of_one_person_pzn_and_day_are_netted
    description: >-
      FL 1.3.2.4: P's pack of 1 March is cancelled. Of Q's two, one is left. R's cancellation is of another day, and S's
      of another PZN, so each stands alone and their packs stay. T's row has no pack at all.
    model: verordnungen_storniert
    given:
      - input: ref('morbirsa', 'verordnungen_gelesen')
        format: sql
        rows: |
          with t (pseudonym_text, pzn, tag, packungen) as (values
            ('P', 'X', 1, 1), ('P', 'X', 1, -1),
            ('Q', 'X', 1, 2), ('Q', 'X', 1, -1),
            ('R', 'X', 1, 1), ('R', 'X', 2, -1),
            ('S', 'X', 1, 1), ('S', 'Y', 1, -1),
            ('T', 'X', 1, 0)
          ) select *, 3 as bestand_id, 0 as pseudonym_nr, make_date(2020, 3, tag) as verordnungsdatum from t
      - input: ref('morbirsa', 'freigabe_eingabe')
        format: sql
        rows: select true as freigegeben
    expect:
      format: csv
      rows: |
        pseudonym_text,pzn,verordnungsdatum,zeilen
        P,X,2020-03-01,2
        R,X,2020-03-02,1
        S,Y,2020-03-01,1
        T,X,2020-03-01,1
