models:
  - name: fehler_lieferung
    description: >-
      § 7 RSAV: missing tables and deliveries. One row per fault.

unit_tests:
  - name: a_missing_table_and_a_wrong_berichtsjahr_are_named
    description: >-
      § 7 RSAV, VB S.1: the Jahresausgleich 2021 needs the master data of 2021 and the inpatient diagnoses of 2020.
      sa500 was not delivered, and sa100 holds only 2019. The outpatient diagnoses are in order.
    model: fehler_lieferung
    given:
      - input: ref('morbirsa', 'bedarf')
        format: sql
        rows: |
          with t (tabelle, berichtsjahr, meldung, ist_vorjahr) as (values
            ('sa100', 2021, 'EM', false),
            ('sa500', 2020, 'KM', true),
            ('sa600', 2020, 'KM', true)
          )
          select *, 'JA' as lauf, 'GJ' as zeitraum, 'the grouping' as wofuer from t
      - input: ref('morbirsa', 'lieferungen')
        format: sql
        rows: select unnest(['sa100', 'sa600']) as tabelle
      - input: ref('morbirsa', 'lieferumfang')
        format: sql
        rows: |
          with t (tabelle, berichtsjahr, meldung, zeitraum) as (values
            ('sa100', 2019, 'EM', 'GJ'),
            ('sa600', 2020, 'KM', 'GJ')
          ) from t
    expect:
      format: sql
      rows: |
        select rsa_fn.luecke('sa500', 'The table sa500 is missing. Lauf JA needs it for the grouping.') as fehler
        union all
        select rsa_fn.luecke(
          'sa100', 'sa100 has no rows for Berichtsjahr 2021, Meldung EM, which Lauf JA needs: the population is empty.'
        )
