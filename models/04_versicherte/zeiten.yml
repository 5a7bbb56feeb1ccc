models:
  - name: zeiten
    description: >-
      VB F.0, G.0, H.0, I.0, J.0, S.1.a-d, T.6.a: the days of each record, its groups, and whether it counts as a head.
      One row per Lauf and master record.

unit_tests:
  - name: days_follow_each_record_and_a_head_the_last_day
    description: >-
      VB S.1.a, F.0.a, F.0.b: each person is 40, male in Kreis 11 at A, and then female in Kreis 22 at B. The
      Jahresausgleich follows each record, but gives one AGG to person 2, who had different sexes in the prior year.
      Grundlagenbescheid I takes the last day's sex and Kasse and the prior year's Kreis 33, and counts no head for
      person 3, who lived abroad and has died. Only A reports entitlement to Krankengeld, yet the head at B has a KAGG
      (F.2.b). Both report a day of DMP, which in the Grundlagenbescheid counts a head only at B. Person 3 has a WLG in
      the Jahresausgleich (§ 269 Abs. 3 SGB V), where person 4 is a head with one day at A, but not with none at B.
      Their only day of DMP is at B, and counts as reported (S.1.d). The Bekanntmachung MA counts no days.
    model: zeiten
    given:
      - input: ref('morbirsa', 'laeufe_versicherte')
        format: sql
        rows: |
          with t (lauf_id, geschlecht_je_satz, kreis_je_satz, koepfe_am_letzten_tag, blg_zuordnen) as (values
            ('JA', true, true, false, true),
            ('GB1', false, false, true, false),
            ('MA', true, false, false, true)
          ) select *, lauf_id != 'MA' as mit_besetzung from t
      - input: ref('morbirsa', 'stammsaetze')
        format: sql
        rows: |
          with t (personen, kasse_id, geschlecht, kreis_id, versichertentage, tage_dmp, letzter_tag) as (values
            ([1, 2, 3], 'A', 2, 11, 100, 1, false), ([4], 'A', 2, 11, 1, 0, false),
            ([1, 2, 3], 'B', 1, 22, 82, 1, true), ([4], 'B', 1, 22, 0, 1, true)
          )
          select *, kasse_id = 'A' as mit_anspruch, if(mit_anspruch, versichertentage, 0) as tage_krankengeld
          from t, unnest(personen) as je_person (person_id), unnest([2, 4, 6]) as bestaende (bestand_id)
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          with t (lauf_id, bestand_id, person_id, kreis_id, konflikt_vorjahr, ausland, am_letzten_tag) as (values
            ('JA', 4, 1, 22, false, false, true),
            ('JA', 4, 2, 22, true, false, true),
            ('JA', 4, 3, 22, false, true, false),
            ('JA', 4, 4, 22, false, false, true),
            ('MA', 6, 1, 22, false, false, true),
            ('GB1', 2, 1, 33, false, false, true),
            ('GB1', 2, 3, 33, false, true, false)
          )
          select
            *, bestand_id + 1 as vorjahr_id, 40 as lebensalter, false as maennlich, null as emg_id,
            false as erwerbsgemindert, false as erwerbsgemindert_im_vorjahr, false as mehrfach_bei_einer_kasse,
            true as mit_anspruch
          from t
      - input: ref('morbirsa', 'altersgruppen')
        format: sql
        rows: |
          with t (lebensalter, maennlich, agg_id, ausagg_id, kagg_id) as (values
            (39, false, 'AGG0008', 'AusAGG0008', 'KAGG0040'),
            (40, false, 'AGG0009', 'AusAGG0009', 'KAGG0041'),
            (40, true, 'AGG0029', 'AusAGG0029', 'KAGG0132')
          ) select *, null as emg_id, null as kemg_id from t
      - input: ref('morbirsa', 'auslandsversicherte')
        format: sql
        rows: select 'JA' as lauf_id, unnest([3, 5]) as person_id, unnest(['WLG0001', 'WLG0002']) as wlg_id
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select unnest([11, 22, 33]) as kreis_id, 1 as blg_id
    expect:
      format: csv
      rows: |
        lauf_id,person_id,kasse_id,agg_id,kreis_id,versichertentage,kopf,kopf_krankengeld,kopf_dmp
        JA,1,A,AGG0029,11,100,true,true,true
        JA,1,B,AGG0009,22,82,true,false,true
        JA,2,A,AGG0009,11,100,true,true,true
        JA,2,B,AGG0009,22,82,true,false,true
        JA,3,A,WLG0001,11,100,true,true,true
        JA,3,B,WLG0001,22,82,true,false,true
        JA,4,A,AGG0029,11,1,true,true,false
        JA,4,B,AGG0009,22,0,false,false,true
        GB1,1,A,AGG0009,33,100,false,false,false
        GB1,1,B,AGG0009,33,82,true,true,true
        GB1,3,A,AusAGG0009,33,100,false,false,false
        GB1,3,B,AusAGG0009,33,82,false,false,false
