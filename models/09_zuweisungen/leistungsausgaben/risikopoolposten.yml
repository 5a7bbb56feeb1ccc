models:
  - name: risikopoolposten
    description: >-
      § 14 Abs. 2 and 3 RSAV: the item for the Risikopool. One row per Lauf with a Risikopool and Kasse.

unit_tests:
  - name: a_kasse_without_a_given_amount_gets_nothing
    description: >-
      § 14 Abs. 3 RSAV: the input gives 70 € for A, and no row for B. A Lauf that computes the pool shows 80 % of its
      own cases' 20 + 30 € above the threshold (Abs. 2), and one without a pool has no item.
    model: risikopoolposten
    given:
      - input: ref('morbirsa', 'vorausschau_kassen')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, 0 as risikopool where false
      - input: ref('morbirsa', 'laeufe_zuweisungen')
        format: sql
        rows: |
          from (values ('JA', 1, true, true), ('KJA', 2, true, false), ('GB1', 3, false, false))
            as t (lauf, lauf_id, mit_risikopool, risikopool_gegeben)
      - input: ref('morbirsa', 'risikopool_faelle')
        format: sql
        rows: select unnest([0, 2, 2]) as lauf_id, 'A' as betriebsnummer, unnest([9, 20, 30]) as ueber_schwellenwert
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select unnest(['JA', 'JA', 'KJA', 'GB1']) as lauf, unnest(['A', 'B', 'A', 'A']) as betriebsnummer
      - input: ref('morbirsa', 'risikopool')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, 'A' as betriebsnummer, unnest([70, 40]) as betrag
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.8 as risikopool_quote
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,menge,satz,faktor,betrag
        JA,A,70,1,1,70
        JA,B,,1,1,0
        KJA,A,50,0.8,1,40
