models:
  - name: zuweisungen_je_gruppe
    description: >-
      VB F.2, H.2, T.1.a, T.1.c, T.6.f, X Anlage 1: days times the daily Zuschlag or, where the Lauf counts heads, heads
      times the monthly one; unrounded and before any factor. One row per Lauf, Kasse and occupied group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_zuweisungen_je_gruppe, arguments: {columns: [lauf, betriebsnummer, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: art
        data_type: varchar
        description: The kind of group, such as agg, hmg or kagg.
        config: {meta: {unit: key}}
      - name: versicherte
        data_type: bigint
        description: '{{ doc("versicherte") }}'
        config: {meta: {unit: persons}}
      - name: versichertentage
        data_type: bigint
        description: '{{ doc("versichertentage") }}'
        config: {meta: {unit: days}}
      - name: zu_abschlag_je_monat
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_monat") }}'
        config: {meta: {unit: EUR per person and month}}
      - name: zu_abschlag_je_tag
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_tag") }}'
        config: {meta: {unit: EUR per day}}
      - name: betrag
        data_type: decimal(28, 12)
        description: Days or heads times the Zuschlag, unrounded and before any factor or Krankengeld share.
        config: {meta: {unit: EUR}}
