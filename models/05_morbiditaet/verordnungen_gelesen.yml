models:
  - name: verordnungen_gelesen
    description: >-
      § 7 Abs. 1 Satz 1 Nr. 4, § 21 RSAV: the prescriptions of each prior year. One row per prior year and input row.

unit_tests:
  - name: a_year_that_is_cut_short_keeps_the_whole_of_its_last_quarter
    description: >-
      § 7 Abs. 1 Satz 1 Nr. 4 RSAV: delivery 1001 is the year 3 cut short after its second quarter, so it has 30 June
      and not 1 July.
    model: verordnungen_gelesen
    given:
      - input: source('morbirsa_eingabe', 'sa400')
        format: sql
        rows: |
          select
              2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer, 0 as pseudonym_nr, 'P' as pseudonym_text,
              '1' as pzn, unnest([date '2020-06-30', date '2020-07-01']) as verordnungsdatum
      - {input: "ref('morbirsa', 'bestaende')", format: sql,
         rows: "select unnest([3, 1001]) as bestand_id, true as mit_diagnosen, rsa_fn.lieferung(2020, 'KM') as lieferung,
           unnest([null, 2]) as bis_quartal"}
      - {input: "source('morbirsa_eingabe', 'beanstandete_verordnungen')", format: sql,
         rows: "select 'A' as betriebsnummer, 'Q' as pseudonym, date '2020-01-01' as verordnungsdatum, '1' as pzn"}
      - {input: "ref('morbirsa', 'beanstandete_versicherte')", format: sql, rows: "select 'Q' as pseudonym"}
      - {input: "ref('morbirsa', 'vereinigte_kassen')", format: sql, rows: "select 'A' betriebsnummer, 'A' auch_als"}
    expect:
      rows:
        - {bestand_id: 3, verordnungsdatum: "2020-06-30"}
        - {bestand_id: 3, verordnungsdatum: "2020-07-01"}
        - {bestand_id: 1001, verordnungsdatum: "2020-06-30"}
