models:
  - name: versicherte
    description: >-
      VB C.2, C.3, F.0, Q.2, Q.3, R.4, § 8 Abs. 5 RSAV: the insured of a Lauf, with the groups of their leading record.
      One row per Lauf and person.

unit_tests:
  - name: different_sexes_or_an_excluded_kasse_keep_a_person_out_of_the_weights
    description: >-
      VB Q.2, F.0.b, ÄB II: the Kasse of person 1 is excluded for the spending without Krankengeld, and that of 2 for
      Krankengeld. Different sexes in the year (3) or the prior year (4) exclude from both, but the ÄB (Lauf 2) keeps
      person 3 for Krankengeld. A head needs exactly one last day (1, not 2 or 3) and no death (4). 183 days of pension
      are enough (1), and 182 are not. Person 4, born in 1890, is taken to be 130.
    model: versicherte
    given:
      - input: ref('morbirsa', 'stammdaten')
        format: sql
        rows: |
          select
            *, person_id = 1 as ausschluss_laokg, person_id = 2 as ausschluss_kg, person_id = 3 as konflikt_geschlecht,
            person_id = 4 as verstorben, false as maennlich, 1 as kreis_id, true as mit_anspruch,
            365 as versichertentage, 365 as tage_krankengeld, false as mehrfach_bei_einer_kasse
          from (values (2, 1, 1981, 1, 183), (2, 2, 1981, 0, 182), (2, 3, 1981, 2, 0), (2, 4, 1890, 1, 0),
            (4, 3, 1981, 1, 0)) as t (bestand_id, person_id, geburtsjahr, letzte_tage, tage_erwerbsminderung)
      - input: ref('morbirsa', 'laeufe_versicherte')
        format: sql
        rows: |
          select
            unnest([1, 2]) as lauf_id, 2 * lauf_id as bestand_id, bestand_id + 1 as vorjahr_id, 2021 as berichtsjahr,
            false as kreis_des_vorjahres, lauf_id = 1 as ausschluss_kg_bei_konflikt
      - {input: "ref('morbirsa', 'bestaende')", format: sql,
         rows: "select unnest([2, 4]) as bestand_id, 183 as emg_mindesttage"}
      - input: ref('morbirsa', 'vorjahr')
        format: sql
        rows: |
          select
            3 as bestand_id, unnest([3, 4]) as person_id, person_id = 4 as konflikt_geschlecht, 1 as kreis_id,
            false as erwerbsgemindert, false as ausland, null as kostenerstattung
      - input: ref('morbirsa', 'altersgruppen')
        format: sql
        rows: |
          select *, 1 as agg_id, 2 as kagg_id, 3 as keg_13_id, 4 as keg_53_id, 5 as emg_id, 6 as kemg_id
          from range(131) as jahre (lebensalter), unnest([false, true]) as geschlechter (maennlich)
    expect:
      format: csv
      rows: |
        lauf_id,person_id,lebensalter,ausschluss_laokg,ausschluss_kg,am_letzten_tag,erwerbsgemindert,mit_vorjahr,kemg_id
        1,1,40,true,false,true,true,false,6
        1,2,40,false,true,false,false,false,
        1,3,40,true,true,false,false,true,
        1,4,130,true,true,false,false,true,
        2,3,40,true,false,true,false,false,
