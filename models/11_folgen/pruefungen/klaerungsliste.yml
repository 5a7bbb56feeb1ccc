models:
  - name: klaerungsliste
    description: >-
      § 7 Abs. 6 RSAV: the conflicting reports that the Kassen must clear. One row per Lauf, Berichtsjahr, merged Kasse,
      pseudonym, kind of fault and other Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: berichtsjahr
        data_type: smallint
        description: The year of the reports.
        config: {meta: {unit: year}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: fehlerart
        data_type: varchar
        description: versichertentage, geburtsjahr or geschlecht.
        config: {meta: {unit: key}}
      - name: andere_kasse
        data_type: varchar
        description: Another Kasse that reported the person; empty if it is not in kassen.
        config: {meta: {unit: key}}
