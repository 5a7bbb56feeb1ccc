models:
  - name: risikopool
    description: >-
      § 14 Abs. 3 RSAV: the Risikopool amounts, computed or given, and their part for Auslandsversicherte (VB R.5.d.i).
      One row per Lauf and merged Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_risikopool, arguments: {columns: [lauf, betriebsnummer]}}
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
        data_type: decimal(28, 8)
        description: The pool's share of the spending above the threshold, not rounded to cents.
        config: {meta: {unit: EUR}}
      - name: betrag_ausland
        data_type: decimal(28, 8)
        description: The part of betrag for Auslandsversicherte.
        config: {meta: {unit: EUR}}
      - name: versicherte
        data_type: bigint
        description: The Kasse's persons above the threshold; empty where the amounts are given.
        config: {meta: {unit: persons}}

unit_tests:
  - name: given_amounts_count_only_for_their_lauf
    description: >-
      § 14 Abs. 3 RSAV: the row without a Lauf is that of the Jahresausgleich, and the correction has a row of its own.
    model: risikopool
    given:
      - input: ref('morbirsa', 'laeufe_risikopool')
        format: sql
        rows: |
          select *, lauf as betraege_aus, 'A' as betriebsnummer, true as gegeben
          from (values ('JA', 1, true), ('KJA', 2, false)) as t (lauf, lauf_id, aus_jahresausgleich)
      - input: ref('morbirsa', 'risikopool_faelle')
        format: sql
        rows: select 0 as lauf_id, '' as betriebsnummer, 0 as betrag, false as ausland, 0 as person_id
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, 'A' as gemeldet, 'A' as betriebsnummer
      - input: source('morbirsa_eingabe', 'risikopool')
        format: sql
        rows: |
          select *, 'A' as betriebsnummer
          from (values (null, 100, 10), ('KJA', 70, 7)) as t (lauf, betrag, betrag_ausland)
    expect:
      format: csv
      rows: |
        lauf,betrag,betrag_ausland
        JA,100,10
        KJA,70,7
