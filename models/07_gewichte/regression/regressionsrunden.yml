models:
  - name: regressionsrunden
    description: >-
      VB R.1.b.v-vii, ÄB IV Nr. 4, FL 2.2.2: what each round of each regression found and did. One row per Lauf,
      calculation, round and group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_regressionsrunden, arguments: {columns: [lauf, rechnung, runde, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: rechnung
        data_type: varchar
        description: >-
          The calculation; alle_hmg excludes no HMG, endgueltig is the final one, ohne_rgg leaves out the RGG.
        config: {meta: {unit: key}}
      - name: runde
        data_type: integer
        description: The round, from 1.
        config: {meta: {unit: ordinal}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: koeffizient
        data_type: decimal(28, 12)
        description: The coefficient that the round estimated.
        config: {meta: {unit: EUR per day}}
      - name: standardfehler
        data_type: double
        description: Its standard error; empty where it is not estimated.
        config: {meta: {unit: EUR per day}}
      - name: p_wert
        data_type: double
        description: The p-value of its two-sided t-test.
        config: {meta: {unit: probability}}
      - name: geschaetzt_mit
        data_type: varchar
        description: The group that names the merged variable to which this one belongs; empty if it stands alone.
        config: {meta: {unit: key}}
      - name: schritt
        data_type: varchar
        description: What the round did; beibehalten, auf_null_gesetzt, vereinigt or bleibt_null.
        config: {meta: {unit: text}}
      - name: grund
        data_type: varchar
        description: Why the group was merged or set to 0.
        config: {meta: {unit: text}}
      - name: unbestimmt
        data_type: boolean
        description: Whether the data leave the coefficient undetermined.
        config: {meta: {unit: flag}}
      - name: letzte_runde
        data_type: boolean
        description: Whether this round gives the result.
        config: {meta: {unit: flag}}
