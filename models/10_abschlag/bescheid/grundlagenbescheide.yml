models:
  - name: grundlagenbescheide
    description: >-
      VB F.2-F.5, G.2-G.5, H.2-H.5, I.2-I.5, J.2-J.5, X Pos. 10-14: the rates of a Grundlagenbescheid, per insured and
      month or per day. One row per Bescheid and Kasse with insured.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_grundlagenbescheide, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: einheit
        data_type: varchar
        description: Whether the rates are per insured day (tag) or per insured and month (monat).
        config: {meta: {unit: text}}
      - name: menge
        data_type: bigint
        description: The insured days or heads that the Kasse's sums are divided by.
        config: {meta: {unit: "days or persons, by einheit"}}
      - name: risikoadjustierte_grundpauschale
        data_type: decimal(28, 12)
        description: The Kasse's rate for spending (VB F.2).
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: grundzuweisung_verwaltung
        data_type: decimal(28, 12)
        description: The Kasse's rate for Verwaltung (VB F.3).
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: grundzuweisung_satzung_ermessen
        data_type: decimal(28, 12)
        description: The rate for Satzungs- und Ermessensleistungen (VB F.4).
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: grundzuweisung_dmp
        data_type: decimal(28, 12)
        description: The rate for those enrolled in a DMP.
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: veraenderung_je_mitglied
        data_type: decimal(28, 12)
        description: The rise or cut per member (VB B.5).
        config: {meta: {unit: EUR per member and month}}

unit_tests:
  - name: each_grundzuweisung_takes_its_own_angleichungsfaktor
    description: >-
      VB F.3, F.4, Vorbemerkungen: 12.3456789012345678 * 0.987654321098 and 1.234567890123 * 0.9, to 12 decimals.
    model: grundlagenbescheide
    given:
      - input: ref('morbirsa', 'bescheidsaetze_vorlaeufig')
        format: sql
        rows: |
          select 'GB1' as lauf, 'A' as betriebsnummer, 10 as menge, 250 as grundpauschale, 12 as dmp, -1 as je_mitglied,
            12.3456789012345678::decimal(28, 16) as verwaltung, 1.234567890123 as satzung_ermessen
      - input: ref('morbirsa', 'satzposten')
        format: sql
        rows: |
          select 'GB1' as lauf, 'grundzuweisung_' || unnest(['verwaltung', 'satzung_ermessen', 'dmp']) as position,
            unnest([0.987654321098, 0.9, 1]) as faktor
      - {input: "ref('morbirsa', 'bescheidwerte')", format: sql, rows: "select 'GB1' as lauf, true as je_kopf"}
    expect:
      rows: [{grundzuweisung_verwaltung: 12.193263113693, grundzuweisung_satzung_ermessen: 1.111111101111}]
