models:
  - name: gewichtungsfaktoren
    description: >-
      VB R.1.c, R.2.d, R.3.e: the final Gewichtungsfaktoren. One row per Lauf and group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_gewichtungsfaktoren, arguments: {columns: [lauf, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: gewichtungsfaktor
        data_type: decimal(28, 12)
        description: '{{ doc("gewichtungsfaktor") }}'
        config: {meta: {unit: ratio}}
