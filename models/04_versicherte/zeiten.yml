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
      (F.2.b).
    model: zeiten
    given:
      - input: ref('morbirsa', 'laeufe_versicherte')
        format: sql
        rows: |
          with t (lauf_id, geschlecht_je_satz, kreis_je_satz, koepfe_am_letzten_tag, blg_zuordnen) as (values
            ('JA', true, true, false, true),
            ('GB1', false, false, true, false)
          ) select *, true as mit_besetzung from t
      - input: ref('morbirsa', 'stammsaetze')
        format: sql
        rows: |
          with t (kasse_id, geschlecht, kreis_id, versichertentage, letzter_tag) as (values
            ('A', 2, 11, 100, false),
            ('B', 1, 22, 82, true)
          )
          select *, if(kasse_id = 'A', 100, 0) as tage_krankengeld, 0 as tage_dmp, kasse_id = 'A' as mit_anspruch
          from t, unnest([1, 2, 3]) as personen (person_id), unnest([2, 4]) as bestaende (bestand_id)
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          with t (lauf_id, bestand_id, person_id, kreis_id, konflikt_vorjahr, ausland, am_letzten_tag) as (values
            ('JA', 4, 1, 22, false, false, true),
            ('JA', 4, 2, 22, true, false, true),
            ('GB1', 2, 1, 33, false, false, true),
            ('GB1', 2, 3, 33, false, true, false)
          )
          select
            *, bestand_id + 1 as vorjahr_id, 40 as lebensalter, false as maennlich, null as keg_id,
            false as erwerbsgemindert, false as erwerbsgemindert_im_vorjahr, false as mehrfach_bei_einer_kasse,
            true as mit_anspruch
          from t
      - input: ref('morbirsa', 'altersgruppen')
        format: sql
        rows: |
          with t (maennlich, agg_id, ausagg_id, kagg_id) as (values
            (false, 'AGG0009', 'AusAGG0009', 'KAGG0041'),
            (true, 'AGG0029', 'AusAGG0029', 'KAGG0132')
          ) select *, 40 as lebensalter, null as emg_id, null as kemg_id from t
      - input: ref('morbirsa', 'auslandsversicherte')
        format: sql
        rows: select 'none' as lauf_id, 0 as person_id, 'WLG0001' as wlg_id
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select unnest([11, 22, 33]) as kreis_id, 1 as blg_id
    expect:
      format: csv
      rows: |
        lauf_id,person_id,kasse_id,agg_id,kreis_id,versichertentage,kopf,kopf_krankengeld
        JA,1,A,AGG0029,11,100,true,true
        JA,1,B,AGG0009,22,82,true,false
        JA,2,A,AGG0009,11,100,true,true
        JA,2,B,AGG0009,22,82,true,false
        GB1,1,A,AGG0009,33,100,false,false
        GB1,1,B,AGG0009,33,82,true,true
        GB1,3,A,AusAGG0009,33,100,false,false
        GB1,3,B,AusAGG0009,33,82,false,false
