models:
  - name: hmg_ausschluss_pruefung
    description: >-
      § 19 Abs. 1 Satz 2 RSAV: the figures behind the exclusion, with the Zuschlag and the volume of the calculation
      that excludes nothing. One row per Lauf and HMG with a basis.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_hmg_ausschluss_pruefung, arguments: {columns: [lauf, hmg]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: hmg
        data_type: varchar
        description: '{{ doc("hmg") }}'
        config: {meta: {unit: key}}
      - name: tage_basis
        data_type: bigint
        description: The HMG's days in the base year (§ 19 Abs. 3 RSAV).
        config: {meta: {unit: days}}
      - name: tage
        data_type: bigint
        description: Its days in the Ausgleichsjahr.
        config: {meta: {unit: days}}
      - name: steigerungsrate
        data_type: decimal(28, 12)
        description: tage over tage_basis, less 1.
        config: {meta: {unit: ratio}}
      - name: durchschnittliche_steigerungsrate
        data_type: decimal(28, 12)
        description: The same for the summed days of all HMG with a basis.
        config: {meta: {unit: ratio}}
      - name: rang_steigerung
        data_type: bigint
        description: The rank by growth, from 1 for the highest.
        config: {meta: {unit: ordinal}}
      - name: unter_den_hoechsten
        data_type: boolean
        description: Whether it is among those with the highest growth (§ 19 Abs. 4 Satz 1 RSAV).
        config: {meta: {unit: flag}}
      - name: ueber_durchschnitt
        data_type: boolean
        description: Whether its growth exceeds the set multiple of the average (§ 19 Abs. 4 Satz 1 RSAV).
        config: {meta: {unit: flag}}
      - name: ueber_mindestbesetzung
        data_type: boolean
        description: Whether its days exceed the minimum share of all days (§ 19 Abs. 4 Satz 2 RSAV).
        config: {meta: {unit: flag}}
      - name: ausnahme
        data_type: boolean
        description: Whether hmg_ausnahmen exempts it (§ 19 Abs. 6 RSAV).
        config: {meta: {unit: flag}}
      - name: rang_volumen
        data_type: bigint
        description: The rank by volume among the conspicuous HMG; empty for the others.
        config: {meta: {unit: ordinal}}
      - name: ausgeschlossen
        data_type: boolean
        description: Whether it is excluded (§ 19 Abs. 5 RSAV).
        config: {meta: {unit: flag}}
      - name: zuschlag_vor_ausschluss
        data_type: decimal(28, 12)
        description: Its Zuschlag in the calculation that excludes nothing.
        config: {meta: {unit: EUR per day}}
      - name: zuweisungsvolumen
        data_type: decimal(18, 2)
        description: tage times zuschlag_vor_ausschluss.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: the_volume_is_days_times_the_zuschlag_before_any_exclusion
    description: >-
      § 19 Abs. 1 Satz 2 RSAV: 7 days at 1.234 € are 8.638 €, shown in cents. The Zuschläge of the final calculation, of
      another HMG and of another Lauf play no part.
    model: hmg_ausschluss_pruefung
    given:
      - {input: "ref('morbirsa', 'hmg_steigerung')", format: sql, rows: "select 'JA' as lauf, 'HMG1' as hmg, 7 as tage"}
      - {input: "ref('morbirsa', 'zuschlaege_je_rechnung')", format: sql,
         rows: "from (values ('JA', 'alle_hmg', 'HMG1', 1.234), ('JA', 'endgueltig', 'HMG1', 0),
           ('JA', 'alle_hmg', 'HMG2', 2), ('KJA', 'alle_hmg', 'HMG1', 3))
           as t (lauf, rechnung, risikogruppe, zu_abschlag)"}
    expect:
      rows: [{zuschlag_vor_ausschluss: 1.234, zuweisungsvolumen: 8.64}]
