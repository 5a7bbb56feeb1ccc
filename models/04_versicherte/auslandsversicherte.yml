models:
  - name: auslandsversicherte
    description: >-
      § 269 Abs. 3 SGB V, § 8 Abs. 6 RSAV: the WLG of each Auslandsversicherter. One row per Lauf and
      Auslandsversicherter, in a run with WLG.

unit_tests:
  - name: the_prior_years_state_decides_the_wlg
    description: >-
      § 269 Abs. 3 SGB V, § 7 Abs. 1 Satz 7 RSAV: in the prior year, person 1 had most days in TR and the last in AT,
      and now lives in TR again. Person 2 has a state in this year only, and dies in TR after more days in AT. Person
      3 has no record of the last day, and most days in a state that is not listed. Person 4 has no state. Person 5 is
      no Auslandsversicherter. Lauf 2 is that for Krankengeld, which has no WLG.
    model: auslandsversicherte
    given:
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          select
            lauf_id, 2 * lauf_id as bestand_id, 3 as vorjahr_id, person_id, person_id < 5 as ausland,
            365 as versichertentage, false as ausschluss_laokg
          from range(1, 6) as t (person_id), unnest([1, 2]) as laeufe (lauf_id)
      - input: ref('morbirsa', 'laeufe_versicherte')
        format: sql
        rows: select unnest([1, 2]) as lauf_id, unnest([true, false]) as gruppierung
      - input: ref('morbirsa', 'wohnlandgruppen')
        format: sql
        rows: select true as mit_wlg
      - input: ref('morbirsa', 'stammsaetze_fusioniert')
        format: sql
        rows: |
          with t (bestand_id, person_id, wohnstaat, tage_ausland, letzter_tag) as (values
            (3, 1, 'TR', 200, false),
            (3, 1, 'AT', 100, true),
            (2, 1, 'TR', 365, true),
            (3, 2, 'DE', 365, true),
            (2, 2, 'AT', 200, false),
            (2, 2, 'TR', 30, false),
            (3, 3, 'JP', 200, false),
            (3, 3, 'AT', 100, false),
            (3, 5, 'AT', 100, true)
          ) select *, 365 as versichertentage, tage_ausland = 30 as verstorben from t
      - input: source('morbirsa_eingabe', 'wohnstaat_wlg')
        format: sql
        rows: select unnest(['AT', 'TR', null]) as wohnstaat, unnest(['WLG0001', 'WLG0002', 'WLG0099']) as wlg
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select unnest(['WLG0001', 'WLG0002', 'WLG0099']) as risikogruppe, unnest([1, 2, 99]) as gruppe_id
    expect:
      format: csv
      rows: |
        person_id,wlg,wlg_id,gelistet
        1,WLG0001,1,true
        2,WLG0002,2,true
        3,WLG0099,99,false
        4,WLG0099,99,false
