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

unit_tests:
  - name: the_amount_of_a_group_is_not_rounded_to_cents
    description: >-
      VB T.1.a, X Anlage 1: 3 days at 0.142857142857 € are 0.428571428571 €.
    model: zuweisungen_je_gruppe
    given:
      - {input: "ref('morbirsa', 'gruppenposten')", format: sql,
         rows: "select 'JA' as lauf, 'A' as betriebsnummer, 'HMG1' as risikogruppe, 'hmg' as art, 3 as menge,
           0.142857142857 as satz"}
      - {input: "ref('morbirsa', 'besetzung')", format: sql,
         rows: "select 'JA' as lauf, 'A' as betriebsnummer, 'HMG1' as risikogruppe, 1 as versicherte,
           3 as versichertentage"}
      - {input: "ref('morbirsa', 'zuschlaege')", format: sql,
         rows: "select 'JA' as lauf, 'HMG1' as risikogruppe, null as zu_abschlag_je_monat,
           0.142857142857 as zu_abschlag_je_tag"}
    expect:
      rows: [{betrag: '0.428571428571'}]
