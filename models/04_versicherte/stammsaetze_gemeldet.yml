models:
  - name: stammsaetze_gemeldet
    description: >-
      § 2 Abs. 5, § 7 Abs. 1, § 9, § 21 RSAV: the rows of master data that the run reads, without those of suspended
      claims. One row per delivery (bestaende) and input row.

unit_tests:
  - name: each_delivery_reads_its_own_records_and_a_corrected_one_replaces_the_reported
    description: >-
      § 2 Abs. 5, § 9, § 21 RSAV, VB F.0.c: a delivery reads its Satzart, year, Meldung and Zeitraum, without the
      suspended R. Deliveries 0 and 1 repeat 2 and 3 for the contested P, Q and R: P's year is corrected to 1 day, under
      the number of a merged Kasse, and Q's prior year to none. In Satzart 111, 182 days exceed the half-year's 181 (T),
      and 101 days with Krankengeld (U) or DMP (V) exceed 100 insured days; 181 of each kind do not (S).
    model: stammsaetze_gemeldet
    given:
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: |
          select *, rsa_fn.lieferung(berichtsjahr, meldung) as lieferung
          from (values
            ([0, 2], 'sa100', 2021, 'EM', 'GJ', 365), ([1, 3], 'sa100', 2020, 'KM', 'GJ', 366),
            ([4], 'sa110', 2021, 'EM', 'GJ', 365), ([6], 'sa111', 2021, 'EM', 'H1', 181)
          ) as t (ids, satzart, berichtsjahr, meldung, zeitraum, kalendertage), unnest(ids) as je_id (bestand_id)
      - input: source('morbirsa_eingabe', 'sa100')
        format: sql
        rows: |
          select *, 'A' as betriebsnummer, unnest(['P', 'Q', 'R', 'S']) as pseudonym, pseudonym = 'R' as ruhend
          from (values (2021, 'EM', 365), (2020, 'KM', 366), (2020, 'EM', 300))
            as t (berichtsjahr, meldung, versichertentage)
      - input: source('morbirsa_eingabe', 'sa110')
        format: sql
        rows: |
          from (values (2021, 'EM', 110, 'A', 'P', false))
            as t (berichtsjahr, meldung, versichertentage, betriebsnummer, pseudonym, ruhend)
      - input: source('morbirsa_eingabe', 'sa111')
        format: sql
        rows: |
          select *, 'EM' as meldung, 'A' as betriebsnummer, pseudonym = 'R' as ruhend
          from (values
            (2021, 'H1', 'S', 181, 181, 181), (2021, 'H1', 'T', 182, 0, 0), (2021, 'H1', 'U', 100, 101, 0),
            (2021, 'H1', 'V', 100, 0, 101), (2021, 'H1', 'R', 181, 0, 0), (2021, 'GJ', 'S', 365, 0, 0),
            (2020, 'H1', 'S', 182, 0, 0)
          ) as t (berichtsjahr, zeitraum, pseudonym, versichertentage, tage_krankengeld, tage_dmp)
      - input: source('morbirsa_eingabe', 'berichtigte_stammsaetze')
        format: sql
        rows: |
          from (values (2021, 'EM', 1, 'B', 'P', false), (2020, 'KM', 0, 'A', 'Q', false))
            as t (berichtsjahr, meldung, versichertentage, betriebsnummer, pseudonym, ruhend)
      - {input: "ref('morbirsa', 'beanstandete_versicherte')", format: sql,
         rows: "select unnest(['P', 'Q', 'R']) as pseudonym"}
      - {input: "ref('morbirsa', 'vereinigte_kassen')", format: sql,
         rows: "from unnest(['A', 'B']) as eine (betriebsnummer), unnest(['A', 'B']) as andere (auch_als)"}
    expect:
      format: csv
      rows: |
        bestand_id,pseudonym,versichertentage,zu_kuerzen
        0,P,1,false
        0,Q,365,false
        1,P,366,false
        2,P,365,false
        2,Q,365,false
        2,S,365,false
        3,P,366,false
        3,Q,366,false
        3,S,366,false
        4,P,110,false
        6,S,181,false
        6,T,182,true
        6,U,100,true
        6,V,100,true
