models:
  - name: zugangsschaetzung
    description: >-
      FL 1.1, VB T.1, T.2: what the joiners' history at other Kassen probably adds to a Kasse's Zuweisungen. One row per
      Kasse with insured in a Jahresausgleich with given Zuschläge.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_zugangsschaetzung
          arguments: {columns: [lauf, betriebsnummer]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The estimate, with the Korrekturfaktor and the Verwaltung that follows spending.
        config: {meta: {unit: EUR}}
      - name: betrag_gruppen
        data_type: decimal(18, 2)
        description: The part that the groups' Zuschläge pay; the sum of `zugang_je_gruppe`.
        config: {meta: {unit: EUR}}
      - name: amtlich
        data_type: boolean
        description: Whether the official days calibrate it.
        config: {meta: {unit: flag}}
      - name: anteil_gkv
        data_type: decimal(18, 6)
        description: >-
          The share of the joiners who are taken to have a history that the input lacks: the assumption
          `zugang_anteil_gkv`, or 0 if the input has their earlier Kassen's rows.
        config: {meta: {unit: ratio}}
      - name: ohne_vorjahr
        data_type: bigint
        description: The insured, other than newborns, without a record in the prior year.
        config: {meta: {unit: persons}}
      - name: mit_teil_des_vorjahres
        data_type: bigint
        description: Those with records for only part of it.
        config: {meta: {unit: persons}}
