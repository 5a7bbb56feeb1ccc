models:
  - name: blg_wirkung
    description: >-
      VB T.6.b-e, FL 2.6.2: what the RGG change in each Land, and the Zu- oder Abschlag that takes back a share of it.
      One row per Lauf with a regression and BLG.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_blg_wirkung, arguments: {columns: [lauf, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: '{{ doc("versichertentage") }}'
        config: {meta: {unit: days}}
      - name: mit_rgg
        data_type: decimal(18, 2)
        description: The Zu- und Abschläge for the Land's insured with RGG, without Grundpauschale and Krankengeld.
        config: {meta: {unit: EUR}}
      - name: ohne_rgg
        data_type: decimal(18, 2)
        description: The same from the calculation without RGG.
        config: {meta: {unit: EUR}}
      - name: zu_abschlag_je_tag
        data_type: decimal(28, 12)
        description: '{{ doc("zu_abschlag_je_tag") }}'
        config: {meta: {unit: EUR per day}}
