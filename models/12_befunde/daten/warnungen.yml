models:
  - name: warnungen
    description: >-
      § 7 Abs. 6 RSAV: the warnings of `datenqualitaet`, ranked by the money that each could move. One row per Lauf and
      warning.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_warnungen, arguments: {columns: [lauf, rang]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: rang
        data_type: bigint
        description: 1 for the warning that could move most.
        config: {meta: {unit: key}}
      - name: tabelle
        data_type: varchar
        description: The table that the warning concerns.
        config: {meta: {unit: text}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse, where a plausibility check concerns only one.
        config: {meta: {unit: key}}
      - name: pruefung
        data_type: varchar
        description: The check in `regeln_plausibilitaet`, if it comes from one.
        config: {meta: {unit: key}}
      - name: grund
        data_type: varchar
        description: What was found.
        config: {meta: {unit: text}}
      - name: folge
        data_type: varchar
        description: What the run did about it, and the likely cause.
        config: {meta: {unit: text}}
      - name: anzahl
        data_type: bigint
        description: How often it was found.
        config: {meta: {unit: count}}
      - name: betrag
        data_type: decimal(18, 2)
        description: A rough guess of the money that it could move; 0 where there is none.
        config: {meta: {unit: EUR}}
