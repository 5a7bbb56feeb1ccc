models:
  - name: varianten_koeffizienten
    description: >-
      VB R.1.b: each variant's coefficients, from the last round of its fit on all persons. One row per Lauf, variant
      and regressor.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_varianten_koeffizienten
          arguments: {columns: [lauf, variante, risikogruppe]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: variante
        data_type: varchar
        description: '{{ doc("variante") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: The group, such as HMG0001, tarif=wahl or HMG0001*altersklasse=80+.
        config: {meta: {unit: key}}
      - name: regressionskoeffizient
        data_type: decimal(28, 12)
        description: Its coefficient. A group that is empty, left out or a reference has no row.
        config: {meta: {unit: EUR per day}}
      - name: geschaetzt_mit
        data_type: varchar
        description: The group that names the merged variable to which this one belongs; empty if it stands alone.
        config: {meta: {unit: key}}
