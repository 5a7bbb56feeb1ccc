models:
  - name: diagnosen_gemeldet
    description: >-
      FL 1.3.1, 1.3.2, 1.3.2.1 a, § 7 Abs. 1, § 21 RSAV: the outpatient and inpatient diagnoses of each prior year, and
      the way in which each was reported. kodepruefung says what follows from it. One row per prior year and input row.

unit_tests:
  - name: a_diagnosis_is_gesichert_by_its_qualifier_and_a_stay_belongs_to_its_discharge
    description: >-
      FL 1.3.2.1 a, § 7 Abs. 1 Satz 2, § 21 RSAV: the reported qualifier decides, and one after the code only where it
      is empty. A discharge in January 2021 is not of 2020. Delivery 1 repeats 3 for the contested Q, less A01.
    model: diagnosen_gemeldet
    given:
      - input: source('morbirsa_eingabe', 'sa600')
        format: sql
        rows: |
          select *, 2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer, 1 as quartal, 0 as pseudonym_nr
          from (values ('Q', 'A01', 'G'), ('Q', 'A02G', 'V'), ('P', 'A03G', ''), ('P', 'A04', ''))
            as t (pseudonym_text, icd, qualifizierung)
      - input: source('morbirsa_eingabe', 'sa500')
        format: sql
        rows: |
          select *, 2020 as berichtsjahr, 'A' as betriebsnummer, 0 as pseudonym_nr, 'P' as pseudonym_text
          from (values ('KM', 'B01', 202003, 1), ('KM', 'B02', 202004, 2), ('KM', 'B03', 202101, 1),
            ('EM', 'B04', 202001, 1)) as t (meldung, icd, entlassungsmonat, art)
      - {input: "ref('morbirsa', 'bestaende')", format: sql,
         rows: "select unnest([1, 2, 3]) as bestand_id, bestand_id != 2 as mit_diagnosen,
           rsa_fn.lieferung(2020, if(mit_diagnosen, 'KM', 'EM')) as lieferung, null as bis_quartal"}
      - {input: "source('morbirsa_eingabe', 'beanstandete_diagnosen')", format: sql,
         rows: "select 'A' as betriebsnummer, 'Q' as pseudonym, 'sa600' as satzart, 1 as quartal, 'A01' as icd"}
      - {input: "ref('morbirsa', 'beanstandete_versicherte')", format: sql, rows: "select 'Q' as pseudonym"}
      - {input: "ref('morbirsa', 'vereinigte_kassen')", format: sql, rows: "select 'A' betriebsnummer, 'A' auch_als"}
    expect:
      rows:
        - {bestand_id: 3, icd: A01, quartal: 1, meldeart: gesichert}
        - {bestand_id: 3, icd: A02G, quartal: 1, meldeart: nicht_gesichert}
        - {bestand_id: 3, icd: A03G, quartal: 1, meldeart: gesichert}
        - {bestand_id: 3, icd: A04, quartal: 1, meldeart: nicht_gesichert}
        - {bestand_id: 3, icd: B01, quartal: 1, meldeart: hauptdiagnose}
        - {bestand_id: 3, icd: B02, quartal: 2, meldeart: nebendiagnose}
        - {bestand_id: 3, icd: B03, quartal: 1, meldeart: anderes_jahr}
        - {bestand_id: 1, icd: A02G, quartal: 1, meldeart: nicht_gesichert}

  - name: a_year_that_is_cut_short_keeps_the_diagnoses_of_its_last_quarter
    description: >-
      FL 1.3.2: delivery 1001 is cut short after its second quarter, so it has that quarter and June, and nothing later.
    model: diagnosen_gemeldet
    given:
      - input: source('morbirsa_eingabe', 'sa600')
        format: sql
        rows: |
          select *, 2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer, 0 as pseudonym_nr, 'P' as pseudonym_text
          from (values ('A02', 2, 'G'), ('A03', 3, 'G')) as t (icd, quartal, qualifizierung)
      - input: source('morbirsa_eingabe', 'sa500')
        format: sql
        rows: |
          select *, 2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer, 0 as pseudonym_nr, 'P' as pseudonym_text
          from (values ('B06', 202006, 1), ('B07', 202007, 1)) as t (icd, entlassungsmonat, art)
      - {input: "ref('morbirsa', 'bestaende')", format: sql,
         rows: "select 1001 as bestand_id, true as mit_diagnosen, rsa_fn.lieferung(2020, 'KM') as lieferung,
           2 as bis_quartal"}
      - {input: "source('morbirsa_eingabe', 'beanstandete_diagnosen')", format: sql,
         rows: "select 'A' as betriebsnummer, 'Q' as pseudonym, 'sa600' as satzart, 1 as quartal, 'A01' as icd"}
      - {input: "ref('morbirsa', 'beanstandete_versicherte')", format: sql, rows: "select 'Q' as pseudonym"}
      - {input: "ref('morbirsa', 'vereinigte_kassen')", format: sql, rows: "select 'A' betriebsnummer, 'A' auch_als"}
    expect:
      rows: [{icd: A02}, {icd: B06}]
