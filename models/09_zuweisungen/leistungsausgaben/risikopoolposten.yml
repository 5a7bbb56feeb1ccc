models:
  - name: risikopoolposten
    description: >-
      § 14 Abs. 2 and 3 RSAV: the item for the Risikopool. One row per Lauf with a Risikopool and Kasse.

unit_tests:
  - name: a_kasse_without_a_given_amount_gets_nothing
    description: >-
      § 14 Abs. 3 RSAV: the input gives 70 € for A, and no row for B.
    model: risikopoolposten
    given:
      - input: ref('morbirsa', 'laeufe_zuweisungen')
        format: sql
        rows: select 'JA' as lauf, 1 as lauf_id, true as mit_risikopool, true as risikopool_gegeben
      - input: ref('morbirsa', 'risikopool_faelle')
        format: sql
        rows: select 0 as lauf_id, '' as betriebsnummer, 0 as ueber_schwellenwert
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select 'JA' as lauf, unnest(['A', 'B']) as betriebsnummer
      - input: ref('morbirsa', 'risikopool')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 70 as betrag
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.8 as risikopool_quote
    expect:
      format: csv
      rows: |
        betriebsnummer,betrag
        A,70
        B,0
