models:
  - name: gruppenzeiten
    description: >-
      VB R.4, S.1, T.6.a: the groups in which a record counts, and with which of its days. One row per Lauf, master
      record and group in which it has days or a head.

unit_tests:
  - name: each_group_gets_its_own_kind_of_days
    description: >-
      VB R.4, S.1.b-d, F.0.b: the AGG, the prior year's HMG, the BLG and the RGG of the Kreis get the 365 insured days,
      the KAGG the 200 with entitlement, and DMP the 90 of enrolment (1). A KEG comes on top of the AGG, and so
      does the EMG of the record's sex (2). An AusAGG has no RGG (3). A head counts even when no day is left (4), and a
      record with neither counts nowhere (5).
    model: gruppenzeiten
    given:
      - input: ref('morbirsa', 'gruppenzugehoerigkeit')
        format: sql
        rows: |
          from (values (1, 1, 'HMG0019'), (2, 1, 'HMG0020'), (1, 2, 'KEG0002'), (1, 2, 'EMG0001'))
            as t (lauf_id, person_id, gruppe_id)
      - input: ref('morbirsa', 'zeiten')
        format: sql
        rows: |
          with t (person_id, agg_id, emg_id, blg_id, versichertentage, tage_krankengeld, tage_dmp, kopf) as (values
            (1, 'AGG0009', null, 'BLG0001', 365, 200, 90, true),
            (2, 'AGG0009', 'EMG0004', null, 1, 0, 0, false),
            (3, 'AusAGG0009', null, null, 300, 100, 0, true),
            (4, 'AGG0009', null, null, 0, 0, 0, true),
            (5, 'AGG0009', null, null, 0, 0, 0, false)
          )
          select
            *, 1 as lauf_id, 1 as kasse_id, 11 as kreis_id, 'KAGG0041' as kagg_id, 'EMG0001' as emg_der_person,
            person_id = 3 as ausland, tage_krankengeld > 0 as kopf_krankengeld, tage_dmp > 0 as kopf_dmp,
            false as mehrfach_bei_einer_kasse
          from t
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select unnest(['DMP', 'AGG0009']) as gruppe_id, unnest(['dmp', 'agg']) as art
    expect:
      format: csv
      rows: |
        person_id,gruppe_id,rgg_des_kreises,tage,kopf
        1,AGG0009,,365,true
        1,HMG0019,,365,true
        1,BLG0001,,365,true
        1,,11,365,true
        1,KAGG0041,,200,true
        1,DMP,,90,true
        2,AGG0009,,1,false
        2,KEG0002,,1,false
        2,EMG0004,,1,false
        2,,11,1,false
        3,AusAGG0009,,300,true
        3,KAGG0041,,100,true
        4,AGG0009,,0,true
        4,,11,0,true
