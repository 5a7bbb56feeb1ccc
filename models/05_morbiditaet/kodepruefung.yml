models:
  - name: kodepruefung
    description: >-
      FL 1.1-1.3.2.2: what follows from a code and the way it was reported, whoever the person is. One row per prior
      year, spelling and way of reporting.

unit_tests:
  - name: a_code_counts_if_admitted_gesichert_and_in_anlage_1
    description: >-
      FL 1.1, 1.2, 1.3.2.1 a, 1.3.2.2 a: five codes in each way of reporting. A has the Kennzeichen O, so a
      Nebendiagnose equals a Hauptdiagnose if it has a star. B is admitted in hospital only, with a P, so its star does
      nothing. C is not in Anlage 1, and the BfArM knows D only in another year. Delivery 2 has no diagnoses.
    model: kodepruefung
    given:
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: select unnest([2, 3]) as bestand_id, unnest([false, true]) as mit_diagnosen
      - input: ref('morbirsa', 'icd_schreibweisen')
        format: sql
        rows: |
          with t (icd, kode, stern) as (values
            ('A', 'A', false), ('A*', 'A', true), ('B*', 'B', true), ('C', 'C', false), ('D', 'D', false)
          ) from t
      - input: ref('morbirsa', 'icd_regeln')
        format: sql
        rows: |
          with t (bestand_id, kode, ambulant_zulaessig, stationaer_zulaessig, stern_zulaessig, anlage_1) as (values
            (3, 'A', true, true, true, ['DxG0001']),
            (3, 'B', false, true, false, ['DxG0002']),
            (3, 'C', true, true, false, null),
            (5, 'D', true, true, false, ['DxG0001'])
          ) select *, null as muss_maennlich, null as muss_alter_min, null as muss_alter_max from t
    expect:
      format: csv
      rows: |
        icd,meldeart,befund,hauptdiagnose
        A,gesichert,gueltig,false
        A,nicht_gesichert,nicht_gesichert,false
        A,hauptdiagnose,gueltig,true
        A,nebendiagnose,gueltig,false
        A,anderes_jahr,anderes_jahr,false
        A*,gesichert,gueltig,false
        A*,nicht_gesichert,nicht_gesichert,false
        A*,hauptdiagnose,gueltig,true
        A*,nebendiagnose,gueltig,true
        A*,anderes_jahr,anderes_jahr,false
        B*,gesichert,kennzeichen,false
        B*,nicht_gesichert,kennzeichen,false
        B*,hauptdiagnose,gueltig,true
        B*,nebendiagnose,gueltig,false
        B*,anderes_jahr,anderes_jahr,false
        C,gesichert,ohne_dxg,false
        C,nicht_gesichert,nicht_gesichert,false
        C,hauptdiagnose,ohne_dxg,true
        C,nebendiagnose,ohne_dxg,false
        C,anderes_jahr,anderes_jahr,false
        D,gesichert,icd_unbekannt,false
        D,nicht_gesichert,icd_unbekannt,false
        D,hauptdiagnose,icd_unbekannt,true
        D,nebendiagnose,icd_unbekannt,false
        D,anderes_jahr,anderes_jahr,false
