models:
  - name: hinweise
    description: >-
      VB X: how each Lauf came about: stages skipped, rules overridden, illustrative input. One row per Lauf and note.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: hinweis
        data_type: varchar
        description: A note on how the Lauf came about.
        config: {meta: {unit: text}}
      - name: schluessel
        data_type: varchar
        description: The note's key in the seed `wortlaute`. It stays when the words change.
        config: {meta: {unit: key}}
      - name: argumente
        data_type: varchar[]
        description: The names and figures that fill the key's wording.
        config: {meta: {unit: text}}
