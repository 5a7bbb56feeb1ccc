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
