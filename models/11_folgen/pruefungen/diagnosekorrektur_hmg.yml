models:
  - name: diagnosekorrektur_hmg
    description: >-
      § 21 Abs. 2 RSAV: the rows of diagnosekorrektur_gruppen for the HMG. One row per Jahresausgleich, merged Kasse and
      HMG that changes.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_diagnosekorrektur_hmg, arguments: {columns: [lauf, betriebsnummer, hmg]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: hmg
        data_type: varchar
        description: '{{ doc("hmg") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: Days as reported less days without the unlawful reports.
        config: {meta: {unit: days}}
      - name: zuschlag_gezahlt
        data_type: decimal(28, 12)
        description: The Zuschlag of the Jahresausgleich.
        config: {meta: {unit: EUR per day}}
      - name: zuschlag_ohne_ausschluss
        data_type: decimal(28, 12)
        description: The Zuschlag with no HMG excluded; zuschlag_gezahlt if the run has no regression.
        config: {meta: {unit: EUR per day}}
