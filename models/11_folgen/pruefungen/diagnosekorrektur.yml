models:
  - name: diagnosekorrektur
    description: >-
      § 21 Abs. 2 RSAV: the Korrekturbetrag for unlawful reports. One row per Jahresausgleich and merged Kasse with
      contested reports or an estimate.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_diagnosekorrektur, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: erhoehung_gezahlt
        data_type: decimal(18, 2)
        description: The rise in Zuweisungen at zuschlag_gezahlt, for comparison.
        config: {meta: {unit: EUR}}
      - name: erhoehung
        data_type: decimal(18, 2)
        description: The rise in Zuweisungen at zuschlag_ohne_ausschluss.
        config: {meta: {unit: EUR}}
      - name: zuschlag
        data_type: decimal(18, 2)
        description: The Strafzuschlag.
        config: {meta: {unit: EUR}}
      - name: korrekturbetrag
        data_type: decimal(18, 2)
        description: What the Kasse owes; never below 0.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: the_korrekturbetrag_is_the_rise_plus_a_quarter
    description: >-
      § 21 Abs. 2 RSAV: A gained 100 days in an HMG at 10 € that displaced one at 2 €, a rise of 800 €; 25 % of it are
      200 €. That the first HMG was excluded and paid nothing is disregarded (§ 273 Abs. 6 Satz 2 SGB V). B's reports
      lowered its Zuweisungen, so it owes nothing and gets nothing back. C's changed nothing. D's 7 days earned 2.331 €
      and count as 8.659 €. A quarter of the rounded 8.66 € is 2.165 €, which is rounded up.
    model: diagnosekorrektur
    given:
      - input: ref('morbirsa', 'diagnosekorrektur_gruppen')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, versichertentage, zuschlag_gezahlt, zuschlag_ohne_ausschluss) as (values
            ('JA', 'A', 100, 0, 10), ('JA', 'A', -100, 2, 2), ('JA', 'B', -100, 2, 2), ('JA', 'D', 7, 0.333, 1.237)
          ) from t
      - input: ref('morbirsa', 'beanstandete_versicherte')
        format: sql
        rows: select 'JA' as lauf, unnest(['A', 'A', 'C', 'D']) as betriebsnummer
      - input: ref('morbirsa', 'geschaetzte_tage')
        format: sql
        rows: select 'JA' as lauf, 'B' as betriebsnummer
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.25 as strafzuschlag
    expect:
      format: csv
      rows: |
        betriebsnummer,erhoehung_gezahlt,erhoehung,zuschlag,korrekturbetrag
        A,-200,800,200,1000
        B,-200,-200,0,0
        C,0,0,0,0
        D,2.33,8.66,2.17,10.83
