models:
  - name: zugang_je_gruppe
    description: >-
      FL 1.1, VB T.1.a: the days in each group that a Kasse's own input lacks, and their worth. One row per Lauf, Kasse
      and group that lacks days.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_zugang_je_gruppe
          arguments: {columns: [lauf, betriebsnummer, risikogruppe]}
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
      - name: versichertentage
        data_type: bigint
        description: The days that this run finds in the group.
        config: {meta: {unit: days}}
      - name: fehlende_tage
        data_type: decimal(18, 6)
        description: The days that the BAS probably counts beyond them.
        config: {meta: {unit: days}}
      - name: amtlich
        data_type: boolean
        description: Whether they are the difference from `amtliche_tage`, and no estimate.
        config: {meta: {unit: flag}}
      - name: betrag
        data_type: decimal(18, 2)
        description: Their worth, before the Korrekturfaktor and without Verwaltung.
        config: {meta: {unit: EUR}}
