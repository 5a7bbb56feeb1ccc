models:
  - name: datenqualitaet
    description: >-
      § 7 Abs. 4 and 6 RSAV: every row dropped, repaired or doubted. One row per Lauf, table and reason.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: tabelle
        data_type: varchar
        description: The table that the finding concerns.
        config: {meta: {unit: text}}
      - name: grund
        data_type: varchar
        description: What was found.
        config: {meta: {unit: text}}
      - name: folge
        data_type: varchar
        description: What the run did about it.
        config: {meta: {unit: text}}
      - name: anzahl
        data_type: bigint
        description: How often it was found.
        config: {meta: {unit: count}}
      - name: warnung
        data_type: boolean
        description: Whether it may make the results wrong.
        config: {meta: {unit: flag}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse, where the finding concerns only one.
        config: {meta: {unit: key}}
