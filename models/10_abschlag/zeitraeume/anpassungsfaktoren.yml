models:
  - name: anpassungsfaktoren
    description: >-
      VB L.1, M.2.d-i, N.2.b-g, N.3.d-i, O.2.b: the Anpassungsfaktoren, computed or given. One row per period and
      position other than DMP.

unit_tests:
  - name: what_the_dmp_draws_beyond_its_volume_comes_out_of_spending_and_verwaltung
    description: >-
      VB L.1: the DMP draws 150 EUR against a twelfth of 1,200. The 50 too many are split 120 to 30, as the Pauschale
      is. So spending is due 12,480 / 12 - 40 = 1,000 and draws 800, and Verwaltung is due 1,200 / 12 - 10 = 90 and
      draws 100. Satzungsleistungen (10 for 20) and members (-30 for -20) have no part in it. N.2: the first half of the
      year, with another forecast and no Pauschale, is due half of 6,000 for 4,000 and half of 600 for 200.
    model: anpassungsfaktoren
    given:
      - input: ref('morbirsa', 'zeitraumposten_vorlaeufig')
        format: sql
        rows: |
          with t (zeitraum_id, position, betrag) as (values
            (1, 'leistungsausgaben', 800), (1, 'verwaltung', 100), (1, 'satzung_ermessen', 20),
            (1, 'dmp', 150), (1, 'mitglieder', -20), (2, 'leistungsausgaben', 4000),
            (2, 'verwaltung', 200), (2, 'dmp', 0)
          ) from t
      - input: ref('morbirsa', 'zeitraeume')
        format: sql
        rows: select 1 as zeitraum_id, 'GB1' as lauf, 'abschlag' as art, 2 as von, 2 as bis
          union all select 2, 'GB3H1', 'korrektur', 1, 6
      - input: ref('morbirsa', 'bescheidwerte')
        format: sql
        rows: |
          select
            'GB1' as lauf, 'MA' as bekanntmachung, true as faktoren_berechnet, false as faktoren_eins,
            false as gegeben, null::map(text, decimal(28, 12)) as werte
          union all select 'GB3H1', 'NEU', true, false, false, null
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'GB1' as lauf, 120 as dmp_pauschale_leistung, 30 as dmp_pauschale_verwaltung
          union all select 'GB3H1', 0, 0
      - input: ref('morbirsa', 'bekanntmachung')
        format: sql
        rows: |
          select
            'MA' as lauf, 12480 as volumen_leistungsausgaben, 1200 as volumen_verwaltung, 120 as satzung_ermessen,
            1200 as volumen_dmp, -360 as volumen_mitglieder
          union all select 'NEU', 6000, 600, 0, 0, 0
    expect:
      format: csv
      rows: |
        name,faktor
        anpassungsfaktor_leistungsausgaben_02,1.25
        anpassungsfaktor_verwaltung_02,0.9
        anpassungsfaktor_satzung_ermessen_02,0.5
        anpassungsfaktor_mitglieder_02,1.5
        rueckwirkender_anpassungsfaktor_leistungsausgaben_01,0.75
        rueckwirkender_anpassungsfaktor_verwaltung_01,1.5
