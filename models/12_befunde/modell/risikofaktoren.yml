models:
  - name: risikofaktoren
    description: >-
      VB R.1.c, R.2, R.5.b: a Kasse's mean Gewichtungsfaktor per insured day, without Krankengeld, over that of all
      Kassen. One row per Jahresausgleich with weights and merged Kasse with insured days.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_risikofaktoren, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: text}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: text}}
      - name: name
        data_type: varchar
        description: The Kasse's name.
        config: {meta: {unit: text}}
      - name: versichertentage
        data_type: bigint
        description: Insured days.
        config: {meta: {unit: days}}
      - name: risikofaktor
        data_type: decimal(18, 6)
        description: >-
          Days times Gewichtungsfaktor over all groups but those for Krankengeld, per insured day; 1 is the mean of all
          Kassen. Beside given Zuschläge it is empty unless they have their `gewichtungsfaktor`, and `kenngroessen` has
          `korrekturfaktor_laokg`.
        config: {meta: {unit: ratio}}
