models:
  - name: stammdaten
    description: >-
      VB F.0.a, S.1.a: what holds for a person over all their records. One row per delivery and person.

unit_tests:
  - name: a_single_record_speaks_for_its_person
    description: >-
      VB F.0.a, FL 2.4: one day of entitlement to Krankengeld is enough. Person 3 has several records, which decide
      together.
    model: stammdaten
    given:
      - {input: "ref('morbirsa', 'stammdaten_mehrere')", format: sql,
         rows: "select 3 as person_id, true as mit_anspruch"}
      - {input: "ref('morbirsa', 'stammsaetze_fusioniert')", format: sql,
         rows: "select *, person_id = 3 as mehrere_saetze, 1 as bestand_id, 1980 as geburtsjahr, 1 as kreis_id,
           365 as versichertentage, 0 as tage_ausland, 0 as tage_kostenerstattung_13, 0 as tage_kostenerstattung_53,
           0 as tage_erwerbsminderung, false as verstorben, false as blutreinigung, false as ausschluss_laokg,
           false as ausschluss_kg, true as letzter_tag, 1 as geschlecht
           from (values (1, 1), (2, 0), (3, 0)) as t (person_id, tage_krankengeld)"}
    expect:
      rows: [{person_id: 1, mit_anspruch: true}, {person_id: 2, mit_anspruch: false}, {person_id: 3, mit_anspruch: true}]
