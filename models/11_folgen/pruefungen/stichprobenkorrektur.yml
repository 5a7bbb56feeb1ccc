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

unit_tests:
  - name: a_sample_is_extrapolated_only_above_the_quota
    description: >-
      § 20 Abs. 5-6 RSAV: 400 € of the sample's 40,000 € were wrongly drawn, 1 %, which is 10,000 € of a million. 5
      faulty cases of 200 exceed a quota of 2 %, and 4 do not. Without a quota, one is enough. At B, 1 case of 7 and
      100 € of 300 € are faulty: a third, to 12 decimals, of 1,000 €. The correction repeats no audit.
    model: stichprobenkorrektur
    given:
      - input: source('morbirsa_eingabe', 'stichproben')
        format: sql
        rows: |
          with t (pruefung, fehlerhafte_faelle, zulaessige_quote) as (values
            ('morbiditaet', 5, 0.02),
            ('versichertenzeiten', 4, 0.02),
            ('risikopool', 1, null)
          ) select
            *, 'A' as betriebsnummer, 200 as faelle, 40000 as zuweisung_stichprobe, 400 as zuweisung_fehlerhaft,
            1000000 as zuweisung_grundgesamtheit
          from t
          union all select 'morbiditaet', 1, 0.02, 'B', 7, 300, 100, 1000
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: from (values ('JA', 'A', 'A'), ('JA', 'B', 'B'), ('KJA', 'A', 'A')) t (lauf, gemeldet, betriebsnummer)
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, lauf = 'JA' as jahresausgleich
    expect:
      format: csv
      rows: |
        pruefung,fehlerquote,fehleranteil,hochgerechnet,korrekturbetrag
        morbiditaet,0.025,0.01,true,10000
        versichertenzeiten,0.02,0.01,false,0
        risikopool,0.005,0.01,true,10000
        morbiditaet,0.142857142857,0.333333333333,true,333.33
