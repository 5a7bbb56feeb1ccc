models:
  - name: leistungsposten
    description: >-
      VB T.1, T.6, IX, § 14 RSAV: all items for spending. One row per Lauf, Kasse, position and item.

unit_tests:
  - name: a_korrekturfaktor_is_exact_at_the_size_of_the_whole_gkv
    description: >-
      VB T.1.b: a factor of 1.5 adds half of 200 billion EUR and 2 * 10^-12, to the last decimal. A factor of 1 makes no
      position.
    model: leistungsposten
    given:
      - input: ref('morbirsa', 'leistungsausgaben_vorlaeufig')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, bereich, betrag) as (values
            ('JA', 'A', 'laokg', 200000000000.000000000002),
            ('JA', 'A', 'krankengeld', 12000000000)
          ) from t
      - input: ref('morbirsa', 'korrekturfaktoren')
        format: sql
        rows: |
          with t (lauf, bereich, faktor) as (values
            ('JA', 'laokg', 1.5::decimal(28, 12)),
            ('JA', 'krankengeld', 1)
          ) from t
      - input: ref('morbirsa', 'leistungsposten_vorlaeufig')
        format: sql
        rows: select 'JA' as lauf, 'laokg' as bereich where false
      - input: ref('morbirsa', 'risikopoolposten')
        format: sql
        rows: select 'JA' as lauf where false
    expect:
      format: csv
      rows: |
        position,betrag
        korrekturfaktor_laokg,100000000000.000000000001
