models:
  - name: standardisierte_leistungsausgaben
    description: >-
      VB D.7, R.7: the standardisierte Leistungsausgaben of each group, per insured and year or per day. One row per
      Lauf with a Bescheid and group, without the BLG.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_standardisierte_leistungsausgaben
          arguments: {columns: [lauf, risikogruppe]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: je_jahr
        data_type: decimal(28, 12)
        description: Per insured and year, in a Grundlagenbescheid; for an AGG or AusAGG with the Grundpauschale.
        config: {meta: {unit: EUR per year}}
      - name: je_tag
        data_type: decimal(28, 12)
        description: The same per day, in the Jahresausgleich and its correction.
        config: {meta: {unit: EUR per day}}

unit_tests:
  - name: standardised_spending_has_the_grundpauschale_for_agg_and_ausagg_only
    description: >-
      VB D.7: with a Grundpauschale of 300 € a month, an AGG at -200 € has 12 * 100 €, an AusAGG at -290 € 12 * 10 €,
      and an HMG or KAGG 12 times its Zuschlag. R.7: the same per day, with a Grundpauschale of 10 €.
    model: standardisierte_leistungsausgaben
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select unnest(['GB1', 'JA']) as lauf, lauf = 'GB1' as ist_gb, lauf = 'JA' as zahlungen, 2021 as jahr
      - input: ref('morbirsa', 'kenngroessen')
        format: sql
        rows: |
          with t (lauf, name, wert) as (values
            ('GB1', 'grundpauschale_je_monat', 300), ('GB1', 'grundpauschale_je_tag', 9),
            ('JA', 'grundpauschale_je_tag', 10)
          ) from t
      - input: ref('morbirsa', 'gezahlte_gruppen')
        format: sql
        rows: select unnest(['agg', 'ausagg', 'hmg', 'kagg', 'blg']) as art, art as risikogruppe
      - input: ref('morbirsa', 'zuschlaege')
        format: sql
        rows: |
          with t (lauf, risikogruppe, zu_abschlag_je_monat, zu_abschlag_je_tag) as (values
            ('GB1', 'agg', -200, -6), ('GB1', 'ausagg', -290, -8), ('GB1', 'hmg', 50, 1), ('GB1', 'kagg', 20, 1),
            ('JA', 'agg', null, -7), ('JA', 'hmg', null, 2), ('JA', 'blg', null, 1)
          ) from t
    expect:
      format: csv
      rows: |
        lauf,risikogruppe,je_jahr,je_tag
        GB1,agg,1200,
        GB1,ausagg,120,
        GB1,hmg,600,
        GB1,kagg,240,
        JA,agg,,3
        JA,hmg,,2
