models:
  - name: diagnosen_befund
    description: >-
      FL 1.1-1.3.2.2: the fate of each reported diagnosis, for looking up. One row per prior year, input row and line of
      Anlage 1 for its code.

unit_tests:
  - name: each_reported_diagnosis_has_its_own_fate
    description: >-
      FL 1.1, 1.2: the same code is valid for person 1, in two DxG, and a Muss-Fehler for person 2. An unknown code keeps
      that finding, and a diagnosis without a master record is not judged.
    model: diagnosen_befund
    given:
      - {input: "ref('morbirsa', 'diagnosen_nummeriert')", format: sql,
         rows: "select * replace (befund::rsa_fn.befund as befund) from (values (1, 7, null), (2, 7, null),
           (1, 8, 'icd_unbekannt'), (null, 7, null)) as t (person_id, fall_id, befund)"}
      - {input: "ref('morbirsa', 'diagnosen_geprueft')", format: sql,
         rows: "select * replace (befund::rsa_fn.befund as befund), 7 as fall_id, 1 as krankheit, false as hauptdiagnose
           from (values (1, 5, true, 'gueltig'), (1, 6, false, 'gueltig'), (2, 5, true, 'muss_fehler_alter'))
           as t (person_id, dxg_id, erste_zeile, befund)"}
    expect:
      format: csv
      rows: |
        person_id,dxg_id,erste_zeile,befund
        1,5,true,gueltig
        1,6,false,gueltig
        2,5,true,muss_fehler_alter
        1,,true,icd_unbekannt
        ,,true,ohne_stammsatz
