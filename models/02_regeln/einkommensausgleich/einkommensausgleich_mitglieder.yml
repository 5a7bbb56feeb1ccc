models:
  - name: einkommensausgleich_mitglieder
    description: >-
      § 22 Abs. 2-4 RSAV: the members for whom the Einkommensausgleich is paid. One row per Lauf, month and Kasse as it
      stood on the first of that month.

unit_tests:
  - name: members_under_the_successors_number_are_shared_out_by_the_km1
    description: >-
      § 22 Abs. 4 RSAV: for January S reports 101 members, P's among them. Their KM1 are 10 and 30, so P gets 25.25,
      which is 25, and S the other 76. X was paid an instalment but has no members left, and stays with 0.
    model: einkommensausgleich_mitglieder
    given:
      - input: ref('morbirsa', 'mitglieder_gemeldet')
        format: sql
        rows: |
          with t (lauf, folge, art, gemeldet_unter, mitglieder) as (values
            ('GB1', 1, 'abschlag', 'X', 7),
            ('JA', 7, 'jahresausgleich', 'S', 101),
            ('JA', 7, 'jahresausgleich', 'Y', 40)
          ) select *, 2021 as jahr, 1 as monat from t
      - input: ref('morbirsa', 'mitgemeldete_kassen')
        format: sql
        rows: |
          select
            'JA' as lauf, 'jahresausgleich' as art, 1 as monat, 'P' as betriebsnummer, 'S' as gemeldet_unter,
            1 as schluesselmonat
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: select date '2021-01-01' as fusionsstand, unnest(['P', 'S', 'Y']) as gemeldet, gemeldet as betriebsnummer
      - input: ref('morbirsa', 'monatsstatistik')
        format: sql
        rows: |
          with t (betriebsnummer, monat, mitglieder) as (values
            ('P', 1, 10), ('S', 1, 30), ('Y', 1, 40), ('P', 2, 99)
          ) from t
    expect:
      format: csv
      rows: |
        lauf,kasse_im_monat,mitglieder
        GB1,X,7
        JA,P,25
        JA,S,76
        JA,X,0
        JA,Y,40

  - name: members_that_are_shared_out_add_up_to_those_reported
    description: >-
      § 22 Abs. 4 RSAV: 103 members at equal KM1 are 51.5 each. Rounding both would pay for 104, so only the first is
      rounded up.
    model: einkommensausgleich_mitglieder
    given:
      - input: ref('morbirsa', 'mitglieder_gemeldet')
        format: sql
        rows: |
          select
            'JA' as lauf, 7 as folge, 'jahresausgleich' as art, 'S' as gemeldet_unter, 103 as mitglieder, 2021 as jahr,
            1 as monat
      - input: ref('morbirsa', 'mitgemeldete_kassen')
        format: sql
        rows: |
          select
            'JA' as lauf, 'jahresausgleich' as art, 1 as monat, 'P' as betriebsnummer, 'S' as gemeldet_unter,
            1 as schluesselmonat
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: select date '2021-01-01' as fusionsstand, unnest(['P', 'S']) as gemeldet, gemeldet as betriebsnummer
      - input: ref('morbirsa', 'monatsstatistik')
        format: sql
        rows: select unnest(['P', 'S']) as betriebsnummer, 1 as monat, 10 as mitglieder
    expect:
      format: csv
      rows: |
        kasse_im_monat,mitglieder
        P,52
        S,51
