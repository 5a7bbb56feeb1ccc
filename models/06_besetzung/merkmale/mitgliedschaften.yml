models:
  - name: mitgliedschaften
    description: >-
      VB S.1, S.2: where each person was insured in the Lauf's year and the year before. One row per Lauf, person and
      Kasse.

unit_tests:
  - name: kassen_are_merged_as_in_the_lauf_itself
    description: >-
      VB S.1, S.2: a person moves from B to A. That B has merged into A by the correction does not make them a member of
      A in the Jahresausgleich's prior year.
    model: mitgliedschaften
    given:
      - {input: "ref('morbirsa', 'laeufe_merkmale')", format: sql,
         rows: "select 'JA' as lauf, 1 as lauf_id, 2 as bestand_id, 3 as vorjahr_id"}
      - {input: "ref('morbirsa', 'bestaende')", format: sql, rows: "select unnest([2, 3]) as bestand_id, 'JA' as lauf"}
      - {input: "ref('morbirsa', 'kassen')", format: sql,
         rows: "from (values ('JA', 'A', 1), ('JA', 'B', 2), ('KJA', 'A', 1)) as t (lauf, betriebsnummer, kasse_id)"}
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql,
         rows: "from (values ('JA', 'A', 1), ('JA', 'B', 2), ('KJA', 'A', 1), ('KJA', 'B', 1))
           as t (lauf, gemeldet, kasse_id)"}
      - {input: "ref('morbirsa', 'stammsaetze_fusioniert')", format: sql,
         rows: "select *, 7 as person_id, true as letzter_tag from (values (2, 1), (3, 2)) as t (bestand_id, kasse_id)"}
    expect:
      rows:
        - {kasse_id: 1, versichert: true, im_vorjahr: false, am_ende: true, am_anfang: false}
        - {kasse_id: 2, versichert: false, im_vorjahr: true, am_ende: false, am_anfang: true}
