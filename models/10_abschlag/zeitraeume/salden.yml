models:
  - name: salden
    description: >-
      VB M.3, N.4.c, O.3.b, IX, § 18 Abs. 4 RSAV: whether a Lauf's balance can be struck, which needs its own amounts
      and all that they replace. One row per Lauf of this run that corrects earlier amounts.

unit_tests:
  - name: a_balance_needs_its_own_amounts_and_those_it_replaces
    description: >-
      VB M.3, N.4.c: GB2 replaces an instalment that could not be computed, and GB4 lacks its own correction. An
      instalment of its own that is lacking does not hold up the balance of GB3H2.
    model: salden
    given:
      - input: ref('morbirsa', 'laeufe_abschlag')
        format: sql
        rows: select unnest(['GB2', 'GB3H2', 'GB4']) as lauf, date '2021-04-01' as fusionsstand
      - input: ref('morbirsa', 'zeitraeume')
        format: sql
        rows: |
          from (values
            ('GB1', 'abschlag', 'GB2', false), ('GB2', 'korrektur', 'GB3H2', true), ('GB3H2', 'korrektur', 'GB4', true),
            ('GB3H2', 'abschlag', null, false), ('GB4', 'korrektur', null, false)
          ) as t (lauf, art, abgeloest_durch, berechnet)
    expect:
      format: csv
      rows: |
        lauf,vollstaendig
        GB2,false
        GB3H2,true
        GB4,false
