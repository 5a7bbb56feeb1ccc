models:
  - name: stichprobenkorrektur
    description: >-
      § 20 Abs. 5-6 RSAV: an audit sample extrapolated to a Korrekturbetrag. One row per Jahresausgleich, audited Kasse
      and audit.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_stichprobenkorrektur, arguments: {columns: [lauf, gepruefte_kasse, pruefung]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: gepruefte_kasse
        data_type: varchar
        description: The Kasse as audited.
        config: {meta: {unit: key}}
      - name: pruefung
        data_type: varchar
        description: The audit.
        config: {meta: {unit: key}}
      - name: fehlerquote
        data_type: decimal(28, 12)
        description: Faulty cases over all cases of the sample.
        config: {meta: {unit: ratio}}
      - name: fehleranteil
        data_type: decimal(28, 12)
        description: Zuweisungen wrongly drawn over all of the sample.
        config: {meta: {unit: ratio}}
      - name: hochgerechnet
        data_type: boolean
        description: Whether fehlerquote exceeds the permitted quota.
        config: {meta: {unit: flag}}
      - name: korrekturbetrag
        data_type: decimal(18, 2)
        description: What the Kasse owes.
        config: {meta: {unit: EUR}}
