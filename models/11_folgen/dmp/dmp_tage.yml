models:
  - name: dmp_tage
    description: >-
      § 15 Abs. 5, § 20 Abs. 4 RSAV: the DMP days that the dates support, each day once whatever the number of
      programmes, beside the reported ones. One row per Jahresausgleich, merged Kasse and pseudonym with an enrolment.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_dmp_tage, arguments: {columns: [lauf, betriebsnummer, pseudonym]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: tage_dmp
        data_type: integer
        description: The days that the dates support.
        config: {meta: {unit: days}}
      - name: tage_dmp_gemeldet
        data_type: integer
        description: The days in the master data; empty without a record.
        config: {meta: {unit: days}}
