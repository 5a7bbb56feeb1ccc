models:
  - name: vorsorge_zuweisungen
    description: >-
      § 15 Abs. 1-3 RSAV, VB P.5: the Pauschalen for Vorsorge. One row per Lauf, merged Kasse and occupied Stufe.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_vorsorge_zuweisungen, arguments: {columns: [lauf, betriebsnummer, stufe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: stufe
        data_type: tinyint
        description: The Stufe, 1 to 3.
        config: {meta: {unit: key}}
      - name: pauschale
        data_type: decimal(18, 4)
        description: The Pauschale of the Stufe.
        config: {meta: {unit: EUR per insured}}
      - name: versicherte
        data_type: bigint
        description: Those whose highest Stufe it is.
        config: {meta: {unit: persons}}
      - name: betrag
        data_type: decimal(18, 2)
        description: versicherte times pauschale.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: each_insured_with_a_master_record_earns_the_pauschale_of_the_stufe
    description: >-
      § 15 Abs. 1 RSAV: A's 3 insured of Stufe 1 earn 3 * 1.2345 = 3.7035 €, and B's 4 earn 4.938 €, in cents. Those
      without a master record earn nothing. The correction keeps these insured, but B has merged into A by then: 7 *
      1.2345 = 8.6415 €.
    model: vorsorge_zuweisungen
    given:
      - {input: "ref('morbirsa', 'laeufe_zuschlaege')", format: sql,
         rows: "select unnest(['JA', 'KJA', 'GB1']) as lauf, unnest(['JA', 'JA', null]) as vorsorge_aus"}
      - {input: "ref('morbirsa', 'vorsorge_teilnahmen')", format: sql,
         rows: "select 'JA' as lauf, 1 as stufe, * from (values ('A', true, 3), ('B', true, 4), ('A', false, 9))
           as t (betriebsnummer, mit_stammsatz, versicherte)"}
      - {input: "source('morbirsa_eingabe', 'vorsorge_stufen')", format: sql,
         rows: "select unnest([1, 2]) as stufe, unnest([1.2345, 5]) as pauschale"}
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql,
         rows: "from (values ('JA', 'A', 'A'), ('JA', 'B', 'B'), ('KJA', 'A', 'A'), ('KJA', 'B', 'A'),
           ('GB1', 'A', 'A')) as t (lauf, gemeldet, betriebsnummer)"}
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,versicherte,betrag
        JA,A,3,3.70
        JA,B,4,4.94
        KJA,A,7,8.64
