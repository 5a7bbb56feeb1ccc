models:
  - name: positionsbetraege
    description: >-
      VB T.1-T.6: the sum of each position's items, rounded to cents. One row per Lauf with amounts, Kasse and position.

unit_tests:
  - name: a_position_is_rounded_once_and_halves_go_away_from_zero
    description: >-
      VB T: 10.005 becomes 10.01 and -10.005 becomes -10.01, but 10.004999 stays 10.00. Two items of 0.004 make a
      position of 0.008, which is a cent.
    model: positionsbetraege
    given:
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, betrag) as (values
            ('JA', 'A', 'hmg', 10.005),
            ('JA', 'A', 'agg', -10.005),
            ('JA', 'A', 'rgg', 10.004999)
          ) from t
      - input: ref('morbirsa', 'sonstige_posten')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, betrag) as (values
            ('JA', 'A', 'verwaltung', 0.004),
            ('JA', 'A', 'verwaltung', 0.004)
          ) from t
    expect:
      format: csv
      rows: |
        position,betrag
        hmg,10.01
        agg,-10.01
        rgg,10.00
        verwaltung,0.01
