models:
  - name: hmg_ausschluss
    description: >-
      § 19 Abs. 5 RSAV: the excluded HMG. One row per Lauf and HMG.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_hmg_ausschluss, arguments: {columns: [lauf, hmg]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: hmg
        data_type: varchar
        description: '{{ doc("hmg") }}'
        config: {meta: {unit: key}}
