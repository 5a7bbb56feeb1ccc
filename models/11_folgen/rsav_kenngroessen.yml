models:
  - name: rsav_kenngroessen
    description: >-
      § 14 Abs. 1, § 26 Abs. 2 RSAV: the threshold of the Risikopool, and the Vorhaltekosten. One row per
      Jahresausgleich and name.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_rsav_kenngroessen, arguments: {columns: [lauf, name]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: name
        data_type: varchar
        description: >-
          risikopool_veraenderungsrate, risikopool_schwellenwert, the estimate risikopool_schwellenwert_folgejahr, or
          vorhaltekosten.
        config: {meta: {unit: key}}
      - name: wert
        data_type: decimal(28, 12)
        description: The figure.
        config: {meta: {unit: "EUR, or a ratio for the rate"}}

unit_tests:
  - name: the_threshold_follows_spending_and_fees_lower_the_vorhaltekosten
    description: >-
      § 14 Abs. 1 RSAV: without Krankengeld, 10 insured years cost 31,500 €, or 3,150 € each, against 3,000 € the year
      before. That is 5 % more, so the threshold rises to 105,000 €. § 26 Abs. 2: costs of 5,000 € less fees of 820 €
      are 4,180 €. The same rate takes the prior year's threshold of 96,000 € to 100,800 €.
    model: rsav_kenngroessen
    given:
      - input: source('morbirsa_eingabe', 'rsav_werte')
        format: sql
        rows: |
          with t (name, wert) as (values
            ('ausgleichsfaehige_ausgaben_vorjahr', 60000),
            ('versichertenjahre_vorjahr', 20),
            ('risikopool_schwellenwert_vorjahr', 96000),
            ('zulassung_personal_sachkosten', 5000)
          ) from t
      - input: ref('morbirsa', 'kenngroessen_gkv')
        format: sql
        rows: select 'JA' as lauf, 33500 as leistungsausgaben_ohne_dmp, 2000 as krankengeld, 3650 as tage
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr, 100000 as risikopool_schwellenwert, 0.8 as risikopool_quote
      - input: ref('morbirsa', 'zulassungsgebuehren')
        format: sql
        rows: select 'JA' as lauf, 820 as gebuehr
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, lauf = 'JA' as jahresausgleich
    expect:
      format: csv
      rows: |
        name,wert
        risikopool_veraenderungsrate,0.05
        risikopool_schwellenwert,100800
        risikopool_schwellenwert_folgejahr,105000
        vorhaltekosten,4180

  - name: without_fees_all_costs_are_vorhaltekosten
    description: >-
      § 26 Abs. 2 Satz 2 RSAV: nobody applied for a Zulassung, so nothing is taken off the 500 €. A year without a
      Risikopool has no threshold, even with the figures of the year before.
    model: rsav_kenngroessen
    given:
      - input: source('morbirsa_eingabe', 'rsav_werte')
        format: sql
        rows: select 'zulassung_personal_sachkosten' as name, 500 as wert
          union all select unnest(['ausgleichsfaehige_ausgaben_vorjahr', 'versichertenjahre_vorjahr']), 1
      - input: ref('morbirsa', 'kenngroessen_gkv')
        format: sql
        rows: select 'JA' as lauf, 2 as leistungsausgaben_ohne_dmp, 1 as krankengeld, 1 as tage
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2020 as jahr, 0 as risikopool_quote, 0 as risikopool_schwellenwert
      - input: ref('morbirsa', 'zulassungsgebuehren')
        format: sql
        rows: select '' as lauf, 0 as gebuehr where false
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select 'JA' as lauf, true as jahresausgleich
    expect:
      format: csv
      rows: |
        name,wert
        vorhaltekosten,500

  - name: the_threshold_in_cents_grows_by_the_rate_as_announced
    description: >-
      § 14 Abs. 1 RSAV: 3,150.123727744 € per insured year against 3,000 € are a rate of 0.050041242581333..., announced
      to 12 decimals. A threshold of 102,345.684 € counts as 102,345.68 € and grows to 107,467.184999997 €. The
      unrounded rate would give a cent more.
    model: rsav_kenngroessen
    given:
      - {input: "source('morbirsa_eingabe', 'rsav_werte')", format: sql,
         rows: "select 'ausgleichsfaehige_ausgaben_vorjahr' as name, 60000 as wert
           union all select 'versichertenjahre_vorjahr', 20"}
      - {input: "ref('morbirsa', 'kenngroessen_gkv')", format: sql,
         rows: "select 'JA' as lauf, 31501237277.44 as leistungsausgaben_ohne_dmp, 0 as krankengeld, 365e7 as tage"}
      - {input: "ref('morbirsa', 'regel')", format: sql,
         rows: "select 2022 as jahr, 102345.684 as risikopool_schwellenwert, 0.8 as risikopool_quote"}
      - {input: "ref('morbirsa', 'zulassungsgebuehren')", format: sql, rows: "select 'JA' as lauf, 820 as gebuehr"}
      - {input: "ref('morbirsa', 'laeufe_folgen')", format: sql, rows: "select 'JA' as lauf, true as jahresausgleich"}
    expect:
      rows:
        - {name: risikopool_veraenderungsrate, wert: 0.050041242581}
        - {name: risikopool_schwellenwert_folgejahr, wert: 107467.18}
