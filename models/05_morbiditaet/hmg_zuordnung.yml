models:
  - name: hmg_zuordnung
    description: >-
      VB R.4.a: the HMG of the Lauf's insured, those excluded under § 19 RSAV included. One row per Lauf, person and
      HMG.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: hmg
        data_type: varchar
        description: '{{ doc("hmg") }}'
        config: {meta: {unit: key}}

unit_tests:
  - name: only_a_lauf_that_counts_days_lists_its_insured
    description: >-
      VB R.4.a: A has the HMG of the Jahresausgleich's own prior year, and B none. The Bekanntmachung MA only estimates
      weights, and the regrouping of § 21 RSAV is no assignment of its own.
    model: hmg_zuordnung
    given:
      - {input: "ref('morbirsa', 'hmg')", format: sql,
         rows: "from (values (1, 1, 1), (2, 1, 2)) as t (bestand_id, person_id, hmg_id)"}
      - {input: "ref('morbirsa', 'versicherte')", format: sql,
         rows: "select *, 1 as vorjahr_id from range(1, 4) as l (lauf_id), range(1, 3) as p (person_id)"}
      - {input: "ref('morbirsa', 'personen')", format: sql,
         rows: "from (values (1, 'A'), (2, 'B')) as t (person_id, pseudonym)"}
      - {input: "ref('morbirsa', 'laeufe_versicherte')", format: sql,
         rows: "from (values (1, 'JA', true, false), (2, 'MA', false, false), (3, 'JA', true, true))
           as t (lauf_id, lauf, mit_besetzung, bereinigt)"}
      - {input: "ref('morbirsa', 'gruppen')", format: sql,
         rows: "from (values (1, 'HMG0001'), (2, 'HMG0002')) as t (gruppe_id, risikogruppe)"}
    expect:
      rows: [{lauf: JA, pseudonym: A, hmg: HMG0001}]
