models:
  - name: leistungsausgaben
    description: >-
      VB T.1, T.6, § 14 Abs. 3 RSAV: the Zuweisungen for spending, not yet in cents; their sum is the base of T.2. One
      row per Lauf, Kasse and position.

unit_tests:
  - name: the_zuweisungen_for_spending_keep_12_decimals
    description: >-
      VB T.1, T.2: the items of a position are added up, and not yet rounded to the cent.
    model: leistungsausgaben
    given:
      - input: ref('morbirsa', 'leistungsposten')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 'hmg' as position, unnest([1.001,0.0000000000026]) as betrag
    expect:
      format: csv
      rows: |
        position,betrag
        hmg,1.001000000003
