models:
  - name: saldoposten
    description: >-
      VB M.3, N.4.c, O.3.b, IX, § 16 Abs. 4, § 18 Abs. 4 RSAV: the items of a balance, each in cents. One row per Lauf
      that strikes a balance, position, period and Kasse as it stood in that period.

unit_tests:
  - name: a_balance_sets_the_corrected_amount_against_what_the_kasse_and_its_predecessor_received
    description: >-
      VB M.3: for January, A received 100 EUR and B 200. A has since joined B, for which GB2 fixes 330, so B's items are
      330 - 100 - 200. April's instalment is not GB2's to correct, and GB3H1, which lacks some of its amounts, strikes
      no balance.
    model: saldoposten
    given:
      - input: ref('morbirsa', 'zeitraumposten')
        format: sql
        rows: |
          with t (lauf, art, von, abgeloest_durch, betriebsnummer, menge, satz, betrag) as (values
            ('GB1', 'abschlag', 1, 'GB2', 'A', 10, 10, 100),
            ('GB1', 'abschlag', 1, 'GB2', 'B', 20, 10, 200),
            ('GB2', 'korrektur', 1, 'GB3H1', 'B', 30, 11, 330),
            ('GB2', 'abschlag', 4, 'GB3H1', 'B', 31, 11, 341)
          ) select *, von as bis, 'verwaltung' as position, 'heads' as einheit, 1 as faktor from t
      - input: ref('morbirsa', 'salden')
        format: sql
        rows: |
          with t (lauf, fusionsstand, vollstaendig) as (values
            ('GB2', date '2021-03-01', true),
            ('GB3H1', date '2021-03-01', false)
          ) from t
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: |
          with t (fusionsstand, gemeldet, betriebsnummer) as (values
            (date '2021-01-01', 'A', 'A'),
            (date '2021-03-01', 'A', 'B'),
            (date '2021-03-01', 'B', 'B')
          ) from t
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,argumente,satz,betrag
        GB2,B,"[GB2, korrektur, 01, 01, B]",11,330
        GB2,B,"[GB1, abschlag, 01, 01, A]",-10,-100
        GB2,B,"[GB1, abschlag, 01, 01, B]",-10,-200
