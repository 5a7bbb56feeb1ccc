models:
  - name: zuschlaege
    description: >-
      VB D.5.d, D.6.c, R.5.d.ii, R.6.c, T.6.e, IX, § 18 Abs. 1 Satz 1 Nr. 1, Abs. 5 RSAV: the final Zu- und Abschläge,
      computed or given. One row per Lauf and group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_zuschlaege, arguments: {columns: [lauf, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: regressionskoeffizient
        data_type: decimal(30, 12)
        description: >-
          The final coefficient; 0 for an empty, excluded or reference group, empty for a BLG or a given weight.
        config: {meta: {unit: EUR per day}}
      - name: gewichtungsfaktor
        data_type: decimal(30, 12)
        description: '{{ doc("gewichtungsfaktor") }}'
        config: {meta: {unit: ratio}}
      - name: zu_abschlag_je_tag
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_tag") }}'
        config: {meta: {unit: EUR per day}}
      - name: zu_abschlag_je_monat
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_monat") }}'
        config: {meta: {unit: EUR per person and month}}
