models:
  - name: dxg_pruefung
    description: >-
      FL 1.3.1, 1.3.2.3-1.3.3.4: which criteria a DxG asks of a person, and whether they are met. One row per prior
      year, person and DxG with a valid diagnosis.

unit_tests:
  - name: a_chronic_dxg_needs_183_annualised_bt
    description: >-
      FL 1.3.2.4.1-1.3.2.4.4: the threshold is 183 BT (1, 2), which 91.5 reach in half a year (3, 4), and 175 with an
      inpatient diagnosis (5, 6). One prescription must be in the diagnosis's quarter (7), but a Hauptdiagnose needs
      none (8), and a child needs M2Q instead (9). Clinical relevance asks for M2Q as well (10), which fewer than 92
      insured days replace (11). Without an insured day, we count no BT (12).
    model: dxg_pruefung
    given:
      - input: ref('morbirsa', 'dxg_regeln')
        format: sql
        rows: |
          with t (dxg_id, klinische_relevanz) as (values ('obligat', false), ('relevanz', true))
          select
            *, 0 as sonderfall, true as mit_arzneimittel, 183 as bt_schwelle, null::integer as bt_schwelle_kind,
            8 as bt_minderung_stationaer, 2 as quartale_sonderfall_3
          from t
      - input: ref('morbirsa', 'vorjahr')
        format: sql
        rows: |
          select
            3 as bestand_id, person_id, 366 as kalendertage,
            case person_id when 3 then 183 when 4 then 183 when 11 then 91 when 12 then 0 else 366 end
              as versichertentage,
            person_id in (11, 12) as kurz_versichert, person_id = 9 as kind, false as blutreinigung
          from generate_series(1, 12) as t (person_id)
      - input: ref('morbirsa', 'dxg_diagnosen')
        format: sql
        rows: |
          select
            3 as bestand_id, person_id, if(person_id in (10, 11), 'relevanz', 'obligat') as dxg_id,
            rsa_fn.quartal_bit(1) as quartale, person_id in (5, 6, 8) as stationaer, person_id = 8 as hauptdiagnose,
            person_id = 9 as zwei_quartale
          from generate_series(1, 12) as t (person_id)
      - input: ref('morbirsa', 'verordnungen')
        format: sql
        rows: |
          with t (person_id, dxg_id, bt, quartal) as (values
            (1, 'obligat', 183, 1), (2, 'obligat', 182.9, 1),
            (3, 'obligat', 91.5, 1), (4, 'obligat', 91.4, 1),
            (5, 'obligat', 175, 1), (6, 'obligat', 174.9, 1),
            (7, 'obligat', 366, 2),
            (10, 'relevanz', 183, 1), (11, 'relevanz', 183, 1),
            (12, 'obligat', 183, 1)
          ) select *, 3 as bestand_id, rsa_fn.quartal_bit(quartal) as quartale from t
    expect:
      format: csv
      rows: |
        person_id,bt_erfuellt,gleiches_quartal_erfuellt,m2q_erfuellt,zugeordnet
        1,true,true,,true
        2,false,true,,false
        3,true,true,,true
        4,false,true,,false
        5,true,true,,true
        6,false,true,,false
        7,true,false,,false
        8,,,,true
        9,,,true,true
        10,true,true,false,false
        11,true,true,true,true
        12,false,true,,false

  - name: the_sonderfaelle_hold_even_for_a_hauptdiagnose
    description: >-
      FL 1.3.1, 1.3.3: all have a Hauptdiagnose; persons 1 and 3 just meet what is asked besides, and 2 and 4 just miss
      it. Sonderfall 1 asks 183 - 8 BT, and 92 - 8 of the children 3 and 4; Sonderfall 2 asks 42 - 8. Sonderfall 3 asks
      prescriptions in two quarters, whatever their BT, and Sonderfall 4 the flag for Blutreinigung.
    model: dxg_pruefung
    given:
      - input: ref('morbirsa', 'dxg_regeln')
        format: sql
        rows: |
          with t (dxg_id, sonderfall, bt_schwelle, bt_schwelle_kind) as (values
            ('DxG0096', 1, 183, 92),
            ('DxG0112', 2, 42, 21),
            ('DxG0926', 3, null, null),
            ('DxG0850', 4, 183, null)
          )
          select
            *, true as mit_arzneimittel, false as klinische_relevanz, 8 as bt_minderung_stationaer,
            2 as quartale_sonderfall_3
          from t
      - input: ref('morbirsa', 'vorjahr')
        format: sql
        rows: |
          with t (person_id, kind, blutreinigung) as (values
            (1, false, true), (2, false, false), (3, true, false), (4, true, false)
          ) select *, 3 as bestand_id, 366 as kalendertage, 366 as versichertentage, false as kurz_versichert from t
      - input: ref('morbirsa', 'dxg_diagnosen')
        format: sql
        rows: |
          with t (dxg_id, personen) as (values
            ('DxG0096', [1, 2, 3, 4]), ('DxG0112', [1, 2]), ('DxG0926', [1, 2]), ('DxG0850', [1, 2])
          )
          select
            3 as bestand_id, unnest(personen) as person_id, dxg_id, rsa_fn.quartal_bit(1) as quartale,
            true as stationaer, true as hauptdiagnose, false as zwei_quartale
          from t
      - input: ref('morbirsa', 'verordnungen')
        format: sql
        rows: |
          with t (dxg_id, person_id, bt, quartal) as (values
            ('DxG0096', 1, 175, 1), ('DxG0096', 2, 174, 1),
            ('DxG0096', 3, 84, 1), ('DxG0096', 4, 83, 1),
            ('DxG0112', 1, 34, 1), ('DxG0112', 2, 33, 1),
            ('DxG0926', 1, 1, 2), ('DxG0926', 1, 1, 3),
            ('DxG0926', 2, 183, 1), ('DxG0926', 2, 183, 1)
          )
          select 3 as bestand_id, person_id, dxg_id, sum(bt) as bt, rsa_fn.quartale_sammeln(quartal) as quartale
          from t
          group by all
    expect:
      format: csv
      rows: |
        dxg_id,person_id,bt_erfuellt,verordnungsquartale_erfuellt,blutreinigung_erfuellt,zugeordnet
        DxG0096,1,true,,,true
        DxG0096,2,false,,,false
        DxG0096,3,true,,,true
        DxG0096,4,false,,,false
        DxG0112,1,true,,,true
        DxG0112,2,false,,,false
        DxG0926,1,,true,,true
        DxG0926,2,,false,,false
        DxG0850,1,,,true,true
        DxG0850,2,,,false,false
