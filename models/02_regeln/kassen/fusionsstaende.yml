models:
  - name: fusionsstaende
    description: >-
      VB K, S.2, X: the Kasse that each reporting Kasse has become, by the Fusionsstand of each Lauf and the first of
      each month. One row per date and reporting Kasse.

unit_tests:
  - name: mergers_count_from_their_date_and_chains_are_followed
    description: >-
      VB S.2: A joins B on 1 April, and B joins C on 1 July. So A stands alone on 1 March, is B from 1 April, and is C
      from 1 July.
    model: fusionsstaende
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr, null::integer as abgabe_fusionsstand
      - input: ref('morbirsa', 'alle_laeufe')
        format: sql
        rows: select date '2022-01-01' as fusionsstand
      - input: ref('morbirsa', 'kassenliste')
        format: sql
        rows: select 'A' as betriebsnummer
      - input: source('morbirsa_eingabe', 'fusionen')
        format: sql
        rows: |
          with t (betriebsnummer, nachfolger, datum) as (values
            ('A', 'B', date '2021-04-01'),
            ('B', 'C', date '2021-07-01')
          ) from t
    expect:
      format: csv
      rows: |
        fusionsstand,gemeldet,betriebsnummer
        2021-01-01,A,A
        2021-02-01,A,A
        2021-03-01,A,A
        2021-04-01,A,B
        2021-05-01,A,B
        2021-06-01,A,B
        2021-07-01,A,C
        2021-08-01,A,C
        2021-09-01,A,C
        2021-10-01,A,C
        2021-11-01,A,C
        2021-12-01,A,C
        2022-01-01,A,C
