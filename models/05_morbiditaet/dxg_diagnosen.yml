models:
  - name: dxg_diagnosen
    description: >-
      FL 1.3.2.3: what the valid diagnoses of a DxG show. One row per prior year, person and DxG.

unit_tests:
  - name: m2q_needs_the_same_krankheit_in_another_quarter
    description: >-
      FL 1.3.2.3: a diagnosis is confirmed by itself in another quarter (1), or there by one of another DxG of its
      Krankheit, even a Hauptdiagnose (2). It is not confirmed in the same quarter (3), by another Krankheit (4), or by
      a diagnosis that does not count (5).
    model: dxg_diagnosen
    given:
      - input: ref('morbirsa', 'diagnosen_geprueft')
        format: sql
        rows: |
          with t (person_id, krankheit_id, dxg_id, quartal, hauptdiagnose, befund) as (values
            (1, 'Diabetes', 'A', 1, false, 'gueltig'), (1, 'Diabetes', 'A', 4, false, 'gueltig'),
            (2, 'Diabetes', 'A', 1, false, 'gueltig'), (2, 'Diabetes', 'B', 2, true, 'gueltig'),
            (3, 'Diabetes', 'A', 1, false, 'gueltig'), (3, 'Diabetes', 'B', 1, false, 'gueltig'),
            (3, 'Diabetes', 'B', 1, true, 'gueltig'),
            (4, 'Diabetes', 'A', 1, false, 'gueltig'), (4, 'Asthma', 'C', 2, false, 'gueltig'),
            (5, 'Diabetes', 'A', 1, false, 'gueltig'), (5, 'Diabetes', 'B', 2, false, 'muss_fehler_alter')
          )
          select
            * exclude (quartal), 3 as bestand_id, hauptdiagnose as stationaer,
            rsa_fn.quartale_sammeln(quartal) as quartale
          from t
          group by all
    expect:
      format: csv
      rows: |
        person_id,dxg_id,zwei_quartale,hauptdiagnose
        1,A,true,false
        2,A,true,false
        2,B,true,true
        3,A,false,false
        3,B,false,true
        4,A,false,false
        4,C,false,false
        5,A,false,false
