models:
  - name: kenngroessen
    description: >-
      VB B, E, F.1, L.1, P, Q.5, R.5.b, R.6.b, T.1.b, IX, ÄB IV: the key figures, computed or given. One row per Lauf
      and name.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_kenngroessen, arguments: {columns: [lauf, name]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: name
        data_type: varchar
        description: The name of the key figure.
        config: {meta: {unit: key}}
      - name: wert
        data_type: decimal(28, 12)
        description: Its value, rounded to 12 decimals.
        config:
          meta:
            unit: >-
              by name; ratio for a faktor, an anteil and je_euro, persons for mitglieder, otherwise EUR per year or per
              the period or person that the name gives
