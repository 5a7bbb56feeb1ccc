models:
  - name: fall_dxg
    description: >-
      FL 1.1, 1.3.2: the limits and the DxG of each valid fall_id. One row per fall_id and line of Anlage 1.

unit_tests:
  - name: only_an_inpatient_nebendiagnose_of_certain_dxg_equals_a_hauptdiagnose
    description: >-
      FL 1.3.2.1 b, 1.3.2.2 b-d: a code has lines for the ordinary DxG 1, for DxG 2, which is acute, and for DxG 3,
      which needs a hospital stay. It is reported from a practice (1), as a Nebendiagnose (2) and as a Hauptdiagnose
      (3). Cases 4 and 5 have a limit of sex and of age (FL 1.1), and case 6 does not count.
    model: fall_dxg
    given:
      - input: ref('morbirsa', 'diagnosefaelle')
        format: sql
        rows: |
          select
            *, 3 as bestand_id, fall_id in (2, 3) as stationaer, if(fall_id = 6, 'kennzeichen', 'gueltig') as befund,
            struct_pack(
              hauptdiagnose := fall_id = 3, muss_maennlich := if(fall_id = 4, true, null), muss_alter_min := null::int,
              muss_alter_max := if(fall_id = 5, 55, null), anlage_1 := [
                {dxg_id: dxg_id, krankheit: 1, maennlich: null::bool, alter_min: null::int, alter_max: null::int}
                for dxg_id in if(fall_id <= 3, [1, 2, 3], [1])
              ]
            ) as regeln
          from generate_series(1, 6) as t (fall_id)
      - input: ref('morbirsa', 'dxg_regeln')
        format: sql
        rows: |
          select dxg_id, dxg_id > 1 as nebendiagnose_gleichgestellt, dxg_id = 3 as stationaer_erforderlich
          from generate_series(1, 3) as t (dxg_id)
    expect:
      format: csv
      rows: |
        fall_id,dxg_id,erste_zeile,hauptdiagnose,nur_stationaer,beschraenkt
        1,1,true,false,false,false
        1,2,false,false,false,false
        1,3,false,false,true,true
        2,1,true,false,false,false
        2,2,false,true,false,false
        2,3,false,true,false,false
        3,1,true,true,false,false
        3,2,false,true,false,false
        3,3,false,true,false,false
        4,1,true,false,false,true
        5,1,true,false,false,true
