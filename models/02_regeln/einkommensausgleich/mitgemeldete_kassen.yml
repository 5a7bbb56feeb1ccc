models:
  - name: mitgemeldete_kassen
    description: >-
      § 22 Abs. 2 Satz 2, Abs. 3, 4 RSAV: the Kassen that still stood alone in a month, but whose members a later
      successor reports. One row per Lauf, kind of amount, month and such Kasse.

unit_tests:
  - name: members_are_sought_at_the_nearest_successor_that_reports_any
    description: >-
      § 22 RSAV: P joins Q on 1 March, and Q joins S on 1 April. In January Q reports members, so P's are among them. In
      February only S does, for both. P's last KM1 of its own is January's, and Q has none. In March P is part of Q.
    model: mitgemeldete_kassen
    given:
      - input: ref('morbirsa', 'mitglieder_gemeldet')
        format: sql
        rows: |
          with t (monat, gemeldet_unter, mitglieder) as (values
            (1, 'Q', 30), (1, 'S', 50),
            (2, 'P', 0), (2, 'S', 80),
            (3, 'Q', 30), (3, 'S', 50)
          ) select *, 'JA' as lauf, 'jahresausgleich' as art, 2021 as jahr, date '2021-04-01' as fusionsstand from t
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: |
          with t (monat, kassen) as (values
            (1, ['P', 'Q', 'S']), (2, ['P', 'Q', 'S']), (3, ['Q', 'Q', 'S']), (4, ['S', 'S', 'S'])
          )
          select
            make_date(2021, monat, 1) as fusionsstand, unnest(['P', 'Q', 'S']) as gemeldet,
            unnest(kassen) as betriebsnummer
          from t
      - input: ref('morbirsa', 'monatsstatistik')
        format: sql
        rows: select 'P' as betriebsnummer, * from (values (0, 9), (1, 10), (2, 0), (3, 10)) as t (monat, mitglieder)
    expect:
      format: csv
      rows: |
        monat,betriebsnummer,gemeldet_unter,schluesselmonat
        1,P,Q,1
        2,P,S,1
        2,Q,S,
