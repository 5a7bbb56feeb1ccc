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
      insured days replace (11). Without an insured day, we count no BT (12). With one, 0.5 BT are enough (13), but
      none are not (14). Clinical relevance asks nothing of a Hauptdiagnose (15), and a DxG without drugs only M2Q (16).
      Person 2's BT for another DxG or in another year (delivery 5) do not help.
    model: dxg_pruefung
    given:
      - input: ref('morbirsa', 'dxg_regeln')
        format: sql
        rows: |
          with t (dxg_id, klinische_relevanz) as (values ('obligat', false), ('relevanz', true), ('keine', false))
          select
            *, 0 as sonderfall, dxg_id != 'keine' as mit_arzneimittel, if(mit_arzneimittel, 183, null) as bt_schwelle,
            null::integer as bt_schwelle_kind, 8 as bt_minderung_stationaer, 2 as quartale_sonderfall_3
          from t
      - input: ref('morbirsa', 'vorjahr')
        format: sql
        rows: |
          select
            bestand_id, person_id, 366 as kalendertage,
            coalesce(map {3: 183, 4: 183, 11: 91, 12: 0, 13: 1, 14: 1}[person_id], 366) as versichertentage,
            versichertentage < 92 as kurz_versichert, person_id = 9 as kind, false as blutreinigung
          from generate_series(1, 16) as t (person_id), unnest([3, 5]) as bestaende (bestand_id)
      - input: ref('morbirsa', 'dxg_diagnosen')
        format: sql
        rows: |
          select
            3 as bestand_id, person_id, rsa_fn.quartal_bit(1) as quartale, person_id = 9 as zwei_quartale,
            if(person_id in (10, 11, 15), 'relevanz', if(person_id = 16, 'keine', 'obligat')) as dxg_id,
            person_id in (5, 6, 8, 15) as stationaer, person_id in (8, 15) as hauptdiagnose
          from generate_series(1, 16) as t (person_id)
      - input: ref('morbirsa', 'verordnungen')
        format: sql
        rows: |
          with t (person_id, dxg_id, bt, quartal) as (values
            (1, 'obligat', 183, 1), (2, 'obligat', 182.9, 1), (2, 'relevanz', 183, 1),
            (3, 'obligat', 91.5, 1), (4, 'obligat', 91.4, 1),
            (5, 'obligat', 175, 1), (6, 'obligat', 174.9, 1),
            (7, 'obligat', 366, 2),
            (10, 'relevanz', 183, 1), (11, 'relevanz', 183, 1),
            (12, 'obligat', 183, 1), (13, 'obligat', 0.5, 1)
          ) select *, 3 as bestand_id, rsa_fn.quartal_bit(quartal) as quartale from t
          union all select 2, 'obligat', 183, 1, 5, rsa_fn.quartal_bit(1)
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
        13,true,true,,true
        14,false,false,,false
        15,,,,true
        16,,,false,false

  - name: the_sonderfaelle_hold_even_for_a_hauptdiagnose
    description: >-
      FL 1.3.1, 1.3.3: persons 1 to 4 have a Hauptdiagnose; 1 and 3 just meet what is asked besides, and 2 and 4 just
      miss it. Sonderfall 1 asks 183 - 8 BT, and 92 - 8 of the children 3 and 4; Sonderfall 2 asks 42 - 8. Sonderfall 3
      asks prescriptions in two quarters, whatever their BT, and Sonderfall 4 the flag for Blutreinigung. The adult 5
      and the child 6 have one outpatient diagnosis. Sonderfall 1 to 3 ask no M2Q of them, but a prescription in its
      quarter, which 5 lacks. Sonderfall 4 asks BT of the adult, and M2Q of the child.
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
            (1, false, true), (2, false, false), (3, true, false), (4, true, false), (5, false, true), (6, true, true)
          ) select *, 3 as bestand_id, 366 as kalendertage, 366 as versichertentage, false as kurz_versichert from t
      - input: ref('morbirsa', 'dxg_diagnosen')
        format: sql
        rows: |
          with t (dxg_id, personen) as (values
            ('DxG0096', [1, 2, 3, 4, 6]), ('DxG0112', [1, 2]), ('DxG0926', [1, 2, 5, 6]), ('DxG0850', [1, 2, 5, 6])
          )
          select
            3 as bestand_id, person_id, dxg_id, rsa_fn.quartal_bit(1) as quartale,
            person_id <= 4 as stationaer, person_id <= 4 as hauptdiagnose, false as zwei_quartale
          from t, unnest(personen) as je_person (person_id)
      - input: ref('morbirsa', 'verordnungen')
        format: sql
        rows: |
          with t (dxg_id, person_id, bt, quartal) as (values
            ('DxG0096', 1, 175, 1), ('DxG0096', 2, 174, 1),
            ('DxG0096', 3, 84, 1), ('DxG0096', 4, 83, 1), ('DxG0096', 6, 92, 1),
            ('DxG0112', 1, 34, 1), ('DxG0112', 2, 33, 1),
            ('DxG0926', 1, 1, 2), ('DxG0926', 1, 1, 3), ('DxG0926', 5, 1, 2), ('DxG0926', 5, 1, 3),
            ('DxG0926', 2, 183, 1), ('DxG0926', 2, 183, 1), ('DxG0926', 6, 1, 1), ('DxG0926', 6, 1, 2),
            ('DxG0850', 5, 183, 1)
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
        DxG0096,6,true,,,true
        DxG0926,5,,true,,false
        DxG0926,6,,true,,true
        DxG0850,5,true,,true,true
        DxG0850,6,,,true,false
