models:
  - name: stammsaetze
    description: >-
      VB S.1.b: the master records that count. One row per delivery and distinct record.

unit_tests:
  - name: one_day_of_entitlement_to_krankengeld_is_enough
    description: >-
      VB S.1.b, F.0.a: a single record counts as reported, and has entitlement from its first such day on. The one with
      2 such days is one of several, which stammsaetze_mehrere handles.
    model: stammsaetze
    given:
      - input: ref('morbirsa', 'stammsaetze_fusioniert')
        format: sql
        rows: select unnest([0, 1, 2]) as tage_krankengeld, tage_krankengeld = 2 as mehrere_saetze
      - input: ref('morbirsa', 'stammsaetze_mehrere')
        format: sql
        rows: select 0 as tage_krankengeld, true as mehrere_saetze, 1, true, false where false
    expect:
      format: csv
      rows: |
        tage_krankengeld,zeilen,mit_anspruch
        0,1,false
        1,1,true
