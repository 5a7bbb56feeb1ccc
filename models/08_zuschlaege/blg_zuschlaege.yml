models:
  - name: blg_zuschlaege
    description: >-
      VB T.6.e: the Zu- und Abschläge of the BLG alone, as input for a run with given weights. One row per Lauf and BLG.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_blg_zuschlaege, arguments: {columns: [lauf, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: zu_abschlag_je_tag
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_tag") }}'
        config: {meta: {unit: EUR per day}}
