models:
  - name: qualitaet_kodes
    description: >-
      FL 1.3.2.1 a, 1.3.2.4.1: qualifiers that are unknown or contradicted, and drugs without ATC code or DDD. One row
      per Lauf, table, reason and, for qualifiers, Kasse.

unit_tests:
  - name: a_gap_warns_where_it_can_cost_an_hmg
    description: >-
      FL 1.3.2.1 a, 1.3.2.4.1: of 100 prescriptions, 3 are of PZN 1 without an ATC code, which is more than 2 %. One is
      of PZN 2, which belongs to a DxG but has no DDD. PZN 3 belongs to none, so its DDD are not needed. Two outpatient
      diagnoses have an unknown qualifier, and one in hospital is marked as suspected.
    model: qualitaet_kodes
    given:
      - input: ref('morbirsa', 'bestaende_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 3 as bestand_id, 2020 as berichtsjahr, 'KM' as meldung, true as mit_diagnosen
      - input: ref('morbirsa', 'icd_schreibweisen')
        format: sql
        rows: select unnest(['A10', 'A10V']) as icd, unnest(['', 'V']) as qualifizierung
      - input: source('morbirsa_eingabe', 'sa600')
        format: sql
        rows: |
          with t (icd, qualifizierung) as (values ('A10', '1'), ('A10', '1'), ('A10', 'G'), ('A10V', 'V'), ('A10V', ''))
          select *, 2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer, 'P' as pseudonym from t
      - input: source('morbirsa_eingabe', 'sa500')
        format: sql
        rows: select unnest(['A10', 'A10V']) as icd, 2020 as berichtsjahr, 'KM' as meldung, 'A' as betriebsnummer
      - input: ref('morbirsa', 'pzn_regeln')
        format: sql
        rows: |
          with t (pzn, atc, ddd_je_packung, dxg_id) as (values
            ('1', null, null, null), ('2', 'A10', null, 1), ('3', 'V07', null, null), ('4', 'A10', 30, 1)
          ) select *, 3 as bestand_id from t
      - input: ref('morbirsa', 'verordnungen_gelesen')
        format: sql
        rows: select 3 as bestand_id, unnest(['1', '1', '1', '2', '3', '4']) as pzn
      - input: ref('morbirsa', 'lieferumfang')
        format: sql
        rows: select 'sa400' as tabelle, 2020 as berichtsjahr, 'KM' as meldung, 100 as zeilen
    expect:
      rows:
        - {tabelle: sa600, grund: "qualifier that is not G, V, Z or A, by Kasse A: 1", anzahl: 2, warnung: true}
        - {tabelle: sa500, grund: "qualifier V, Z or A after the code, by Kasse A: A10V", anzahl: 1, warnung: true}
        - {tabelle: pzn, grund: "PZN without ATC code, such as 1", anzahl: 1, warnung: true}
        - {tabelle: pzn, grund: "PZN without DDD whose ATC code belongs to a DxG, such as 2", anzahl: 1, warnung: true}
        - {tabelle: pzn, grund: "PZN without DDD, such as 3", anzahl: 1, warnung: false}
